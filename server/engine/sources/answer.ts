import type { CallToolResult } from '@modelcontextprotocol/server';
import { isObject, type JsonObject } from '#shared/json.ts';
import { resultData, resultText } from '#shared/tool-result.ts';

/** What a source or a handler answers, before it becomes a tool result. A failure is thrown. */
export interface Answer {
  data: JsonObject;
  /** A line for people. */
  text?: string;
  _meta?: JsonObject;
}

/** The data of any answer. Throws the words of an error result. */
export function dataOf(answer: Answer | CallToolResult): JsonObject {
  if (!('content' in answer)) return answer.data;
  if (answer.isError) throw new Error(resultText(answer));
  const data = resultData(answer) ?? { text: resultText(answer) };
  return isObject(data) ? data : { data };
}
