import { isUtf8 } from 'node:buffer';
import { STATUS_CODES } from 'node:http';
import type { CallToolResult } from '@modelcontextprotocol/server';
import { isObject, type JsonObject } from '#shared/json.ts';
import { formatBytes } from '#shared/text/format-bytes.ts';
import type { Answer } from '../sources/answer.ts';
import { parseExactJson } from './exact-json.ts';
import { bareType, mediaKind } from './media-types.ts';
import { replyText } from './reply-text.ts';

/** As base64 this is a megabyte, past which hosts refuse a result. */
const MOST_FILE_BYTES = 750_000;

/** A JSON value as a result's data, which must be an object. */
export function asData(value: unknown): JsonObject {
  return isObject(value) ? value : { data: value };
}

/** Such as `404 Not Found`. */
export function statusLine(status: number): string {
  return `${status} ${STATUS_CODES[status] ?? ''}`.trim();
}

/** A successful reply as a result. It always has data, which clients demand of a tool with an output schema. */
export async function readReply(reply: Response, method: string): Promise<Answer | CallToolResult> {
  const bytes = Buffer.from(await reply.arrayBuffer());
  const contentType = reply.headers.get('content-type') ?? '';
  if (bytes.length === 0) return emptyAnswer(reply, method);
  if (isFile(bytes, contentType))
    return fileResult(bytes, bareType(contentType) || 'application/octet-stream');

  const text = replyText(bytes, contentType);
  if (!text.trim()) return emptyAnswer(reply, method);
  const value = jsonIn(text, contentType);
  if (value !== undefined) return { data: asData(value) };
  return { content: [{ type: 'text', text }], structuredContent: { text } };
}

function emptyAnswer({ status, headers }: Response, method: string): Answer {
  const shown = [...headers].filter(([name]) =>
    /^(HEAD|OPTIONS)$/.test(method) ? name !== 'set-cookie' : name === 'location',
  );
  const data = { status, ...(shown.length > 0 && { headers: Object.fromEntries(shown) }) };
  return { text: `${statusLine(status)}.`, data };
}

/** Static hosts call any file that they do not know `application/octet-stream`. */
function isFile(bytes: Buffer, contentType: string): boolean {
  if (mediaKind(contentType) !== 'binary' || /charset/i.test(contentType)) return false;
  return /^(image|audio|video)\/|\/pdf/i.test(contentType) || !isUtf8(bytes) || bytes.includes(0);
}

/** JSON is often sent under another type, where only an object or a list is taken for it. */
function jsonIn(text: string, contentType: string): unknown {
  if (mediaKind(contentType) !== 'json' && !/^\s*[[{]/.test(text)) return undefined;
  const whole = /ndjson|jsonl/i.test(contentType) ? undefined : parseExactJson(text);
  if (whole !== undefined) return whole;

  const lines = text.split('\n').filter((line) => line.trim());
  return lines.every((line) => parseExactJson(line) !== undefined) ? lines.map(parseExactJson) : undefined;
}

function fileResult(bytes: Buffer, mimeType: string): CallToolResult {
  const structuredContent = { mimeType, bytes: bytes.length };
  const about = `A file of ${formatBytes(bytes.length)} (${mimeType})`;
  if (bytes.length > MOST_FILE_BYTES)
    return {
      content: [{ type: 'text', text: `${about}, which is too large for a result.` }],
      structuredContent,
    };

  const data = bytes.toString('base64');
  const type = mimeType.startsWith('image/') ? 'image' : mimeType.startsWith('audio/') ? 'audio' : undefined;
  return {
    content: [
      { type: 'text', text: `${about}.` },
      type
        ? { type, mimeType, data }
        : { type: 'resource', resource: { uri: 'reply:file', mimeType, blob: data } },
    ],
    structuredContent,
  };
}
