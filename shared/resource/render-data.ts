import type { JsonObject } from '../json.ts';
import type { ToolResult } from '../tool-result.ts';
import { WHOLE_RESULT_KEY } from './standards.ts';

/** What a classic host hands to a view, under the names that other MCP-UI views read too. */
export function renderDataOf(input: JsonObject | undefined, result: ToolResult | undefined): JsonObject {
  return {
    toolInput: input,
    toolOutput: result?.structuredContent,
    toolResponseMetadata: result && metaWithWords(result),
  };
}

/** A result's `_meta`, with its content too if `structuredContent` does not say it all. */
export function metaWithWords({
  content,
  structuredContent,
  isError,
  _meta,
}: ToolResult): JsonObject | undefined {
  const hasMore = isError || structuredContent === undefined || content?.some(({ type }) => type !== 'text');
  return hasMore ? { ..._meta, [WHOLE_RESULT_KEY]: { content, isError } } : _meta;
}
