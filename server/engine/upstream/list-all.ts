import {
  type Client,
  isJSONRPCResultResponse,
  isSpecType,
  type RequestOptions,
  type Transport,
} from '@modelcontextprotocol/client';
import { z } from 'zod';

const UNCHECKED = 'mcp-ui-studio/uncheckedTools';
const MOST_PAGES = 1000;
const MOST_ENTRIES = 10_000;

/** The SDK's own schema would refuse a whole page for one bad entry. */
const pageSchema = z.looseObject({});

/** The request for every entry of a server's list, unchecked. It stops at a cursor that it has seen. */
export function listAll(
  list: 'tools' | 'resources',
): (client: Client, options: RequestOptions) => Promise<unknown[]> {
  return async (client, options) => {
    const entries: unknown[] = [];
    const seen = new Set<string>();
    let cursor: string | undefined;

    while (seen.size < MOST_PAGES && entries.length < MOST_ENTRIES) {
      const page = await client.request({ method: `${list}/list`, params: { cursor } }, pageSchema, options);
      const found = page[UNCHECKED] ?? page[list];
      if (!Array.isArray(found)) throw new Error(`Its answer holds no list of ${list}.`);
      entries.push(...found.slice(0, MOST_ENTRIES));

      if (typeof page.nextCursor !== 'string' || !page.nextCursor || seen.has(page.nextCursor)) break;
      cursor = page.nextCursor;
      seen.add(cursor);
    }
    return entries;
  };
}

/** In the 2026 protocol the SDK checks a list whatever schema it is given. So it is shown only the sound tools. */
export function spareBadTools(transport: Transport): void {
  const deliver = transport.onmessage;
  transport.onmessage = (message, extra) => {
    if (!isJSONRPCResultResponse(message)) return deliver?.(message, extra);

    const { tools, content } = message.result;
    const lists = Array.isArray(tools) &&
      !content && { tools: tools.filter(isSpecType.Tool), [UNCHECKED]: tools };
    deliver?.({ ...message, result: { ...message.result, ...lists } }, extra);
  };
}
