import type { CallToolResult } from '@modelcontextprotocol/server';
import type { JsonObject } from '#shared/json.ts';
import { showsResult } from '#shared/project/tree.ts';
import type { ResolvedTool } from '#shared/tools/resolve.ts';
import { viewText } from '#shared/tools/view-text.ts';
import type { Answer } from './sources/answer.ts';

/** An answer as a tool result: words first, then the data again as text for hosts that strip it. */
export function toResult(
  { opens: view, outputSchema, isOutside }: ResolvedTool,
  input: JsonObject,
  answer: Answer,
): CallToolResult {
  // What an API or a script answers is the same with a view as without. So is what a view shows whole.
  const opens = isOutside || (view && showsResult(view.root)) ? undefined : view;
  // A host that reopens a conversation may hand a view its result alone, so that carries the arguments.
  const data = opens && !outputSchema ? { ...input, ...answer.data } : answer.data;
  const words = [opens && viewText(opens, { input, data }), answer.text].filter(Boolean).join('\n');
  const json = Object.keys(data).length > 0 ? JSON.stringify(data) : '';

  const texts = words || json ? [words, json].filter(Boolean) : ['Done.'];
  return {
    content: texts.map((text) => ({ type: 'text', text })),
    structuredContent: data,
    ...(answer._meta && { _meta: answer._meta }),
  };
}

/** A failure that the model or the view can read and act on. */
export function errorResult(text: string): CallToolResult {
  return { isError: true, content: [{ type: 'text', text }] };
}
