import { isObject } from './json.ts';

/** The parts of an MCP `CallToolResult` that views and the studio read. */
export interface ToolResult {
  content?: { type: string; text?: string }[];
  structuredContent?: unknown;
  isError?: boolean;
  _meta?: Record<string, unknown>;
}

/** The key of a result's `_meta` that holds the lines that a script logged. */
export const LOG_KEY = 'mcp-ui-studio/log';

/** Marks a result that only takes an earlier one back: a frame keeps the last that it was sent. */
export const NO_RESULT_KEY = 'mcp-ui-studio/none';

/** The first text block, which is written for people. */
export function resultText(result: ToolResult): string {
  return result.content?.find(({ type }) => type === 'text')?.text ?? '';
}

/** A result's data. Some hosts strip `structuredContent`, so JSON in a text block counts too. */
export function resultData(result: ToolResult): unknown {
  if (result.structuredContent !== undefined) return result.structuredContent;

  for (const { text } of result.content ?? []) {
    try {
      const data: unknown = JSON.parse(text ?? '');
      if (isObject(data) || Array.isArray(data)) return data;
    } catch {
      // This block is prose.
    }
  }
  return undefined;
}
