import type { JsonObject } from '#shared/json.ts';

/** What a source or a handler answers, before it becomes a tool result. A failure is thrown. */
export interface Answer {
  data: JsonObject;
  /** A line for people. */
  text?: string;
}
