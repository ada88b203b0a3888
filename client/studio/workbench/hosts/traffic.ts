import { getAt } from '#shared/bindings/path.ts';
import { brief } from '#shared/check/report.ts';
import { asObject, isObject, type JsonObject, toText } from '#shared/json.ts';
import { LIVE_DOCUMENT_KEY } from '#shared/resource/packs.ts';
import { resultText } from '#shared/tool-result.ts';
import type { Message } from '../../drawer/output-store.ts';

export type Line = Omit<Message, 'preview'>;
type Side = 'view' | 'host';

/** Words each message of a frame as a line of the log. A reply is named after its request, and timed. */
export function trafficReader(
  now: () => number = () => performance.now(),
): (from: Side, message: JsonObject) => Line | undefined {
  const asked = new Map<string, { name: string; at: number }>();

  function reply(from: Side, id: unknown, payload: unknown, error: unknown): Line {
    // Each side counts its own requests.
    const key = `${from === 'view' ? 'host' : 'view'} ${toText(id)}`;
    const { name = 'unknown request', at = now() } = asked.get(key) ?? {};
    asked.delete(key);

    const tookMs = Math.round(now() - at);
    if (error === undefined)
      return { from, name: `${name} result`, payload, tookMs, problem: failureOf(payload) };
    return {
      from,
      name: `${name} error`,
      payload: error,
      tookMs,
      problem: toText(isObject(error) ? error.message : error),
    };
  }

  return (from, message) => {
    const { method, type, id = message.messageId, params = message.payload } = message;
    if (type === 'ui-message-response')
      return reply(from, id, asObject(params).response, asObject(params).error);
    if (id !== undefined && !method && !type) return reply(from, id, message.result, message.error);

    const name = toText(method ?? type) || 'message';
    if (id !== undefined && type !== 'ui-message-received')
      asked.set(`${from} ${toText(id)}`, { name, at: now() });
    // The studio's own redraws, of which there is one for each keystroke.
    const isRedraw = getAt(params, [LIVE_DOCUMENT_KEY]) ?? getAt(params, ['renderData', LIVE_DOCUMENT_KEY]);
    return isRedraw
      ? undefined
      : { from, name, detail: detailOf(params), payload: method || type ? params : message };
  };
}

/** What tells a message from others of its name. The arguments of `window.openai` come as a list. */
function detailOf(params: unknown): string | undefined {
  const first = Array.isArray(params) ? params[0] : params;
  const { name, toolName, uri, url, href, mode, height } = asObject(first);
  const detail = isObject(first) ? (name ?? toolName ?? uri ?? url ?? href ?? mode ?? height) : first;
  return typeof detail === 'number' ? `${detail} px` : typeof detail === 'string' ? detail : undefined;
}

/** A tool that fails is still answered with a result. */
function failureOf(result: unknown): string | undefined {
  const { isError, content } = asObject(result);
  if (!isError) return undefined;
  return brief(resultText({ content: Array.isArray(content) ? content : [] }), 300) || 'It failed.';
}
