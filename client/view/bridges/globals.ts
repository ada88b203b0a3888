import { getAt } from '#shared/bindings/path.ts';
import { asObject, isObject, type JsonObject } from '#shared/json.ts';
import { WHOLE_RESULT_KEY } from '#shared/resource/standards.ts';
import type { ToolResult } from '#shared/tool-result.ts';
import type { BridgeListener } from './bridge.ts';

/** Reads the values of `window.openai`, or the render data of a classic host, which has the same names. */
export function globalsReader({ onCall, onContext }: BridgeListener): (globals: JsonObject) => void {
  let lastCall = '';

  return ({ toolInput, toolOutput, toolResponseMetadata: _meta, safeArea, ...context }) => {
    onContext({ ...context, safeAreaInsets: getAt(safeArea, ['insets']) });

    // These hosts repeat themselves, and a repeat must not undo what the user has done since.
    const call = JSON.stringify([toolInput, toolOutput, _meta]);
    if (call === lastCall) return;
    lastCall = call;

    const whole = getAt(_meta, [WHOLE_RESULT_KEY]);
    const result = { structuredContent: toolOutput ?? undefined, _meta: asObject(_meta), ...asObject(whole) };
    onCall({
      input: isObject(toolInput) ? toolInput : undefined,
      result: toolOutput || whole ? result : undefined,
    });
  };
}

/** What such a host answered to a tool call: a whole result, or its text or data alone. */
export function asToolResult(reply: unknown): ToolResult {
  if (reply === undefined || reply === null) throw new Error('The host took the call, but gave no result.');
  if (isObject(reply) && (Array.isArray(reply.content) || 'structuredContent' in reply)) return reply;

  const text = getAt(reply, ['result']) ?? reply;
  return typeof text === 'string' ? { content: [{ type: 'text', text }] } : { structuredContent: reply };
}
