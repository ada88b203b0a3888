import { getAt } from '#shared/bindings/path.ts';
import { asObject, isObject, type JsonObject, toText } from '#shared/json.ts';
import { WHOLE_RESULT_KEY } from '#shared/resource/standards.ts';
import type { ToolResult } from '#shared/tool-result.ts';
import type { BridgeListener } from './bridge.ts';

/** Reads the values of `window.openai`, or the render data of a classic host, which has the same names. */
export function readGlobals(
  { onCall, onContext }: BridgeListener,
  { toolInput, toolOutput, toolResponseMetadata: _meta, safeArea, ...context }: JsonObject,
): void {
  onContext({ ...context, ...(isObject(safeArea) && { safeAreaInsets: safeArea.insets }) });

  const whole = getAt(_meta, [WHOLE_RESULT_KEY]);
  const result = { structuredContent: toolOutput ?? undefined, _meta: asObject(_meta), ...asObject(whole) };
  onCall({
    input: isObject(toolInput) ? toolInput : undefined,
    result: toolOutput || whole ? result : undefined,
  });
}

/** What such a host answered to a tool call: a whole result, or its text or data alone. */
export function asToolResult(reply: unknown): ToolResult {
  if (reply === undefined || reply === null) throw new Error('The host took the call, but gave no result.');
  const whole = asObject(reply);
  // A classic server sends a view with each result of its tool, and that is not part of the answer.
  if (Array.isArray(whole.content)) return { ...whole, content: whole.content.filter(isNoView) };
  if ('structuredContent' in whole) return whole;

  const text = whole.result ?? reply;
  const answer =
    typeof text === 'string' ? { content: [{ type: 'text', text }] } : { structuredContent: reply };
  return { ...answer, isError: whole.isError === true };
}

function isNoView(block: unknown): boolean {
  return !toText(getAt(block, ['resource', 'uri'])).startsWith('ui:');
}
