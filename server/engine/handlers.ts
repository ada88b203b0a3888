import { type CallToolResult, isCallToolResult } from '@modelcontextprotocol/server';
import { isObject, type JsonObject } from '#shared/json.ts';
import type { Caller } from './auth/caller.ts';
import type { Answer } from './sources/answer.ts';

export interface HandlerContext {
  /** Runs the tool's own source, with the call's arguments unless others are given. */
  source(args?: JsonObject): Promise<JsonObject>;
  /** Aborts when the caller cancels. */
  signal?: AbortSignal;
  /** Absent over stdio, and with no authentication. */
  caller?: Caller;
}

/** Replaces a tool's source. It gets arguments that have already been checked. */
export type Handler = (args: JsonObject, context: HandlerContext) => unknown;

export type Handlers = Record<string, Handler>;

/** What a handler returned: a whole tool result, text, or data. */
export function readReturned(value: unknown): Answer | CallToolResult {
  if (isObject(value) && Array.isArray(value.content) && isCallToolResult(value)) return value;
  if (typeof value === 'string') return { text: value, data: {} };

  // As it will be on the wire, where dates are text and undefined is absent.
  const json: unknown = JSON.parse(JSON.stringify(value ?? {}));
  return { data: isObject(json) ? json : { data: json } };
}
