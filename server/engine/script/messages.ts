import { CALL_LIMITS } from '#shared/limits.ts';

/** What a script's thread is started with. */
export interface ScriptJob {
  code: string;
  /** As JSON, like all that crosses into or out of the sandbox. */
  input: string;
}

export type FromScript =
  | { type: 'ask'; id: number; what: 'tool' | 'fetch'; json: string }
  | { type: 'log'; line: string }
  | { type: 'done'; json: string }
  | { type: 'failed'; message: string };

/** The answer to an `ask`: JSON of `{value}` or of `{error}`. */
export interface ToScript {
  id: number;
  json: string;
}

export const SCRIPT_MEMORY_MB = CALL_LIMITS.scriptMemoryBytes / 2 ** 20;

/** A script's code as a function. It starts on the first line, so that errors name the lines that its author sees. */
export function asFunction(code: string): string {
  return `(async function (input, tools, fetch, console) {${code}\n})`;
}
