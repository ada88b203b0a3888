import { asObject, type JsonObject, toText } from '#shared/json.ts';
import type { Tool } from '#shared/project/schema.ts';
import type { ToolResult } from '#shared/tool-result.ts';

/** The URI of the view that another server has for a tool. */
export function serverViewOf({ source }: Tool): string | undefined {
  return source.type === 'upstream' ? source.ui : undefined;
}

/** A tool that only views may call is a helper of the view that it names. */
export function opensServerView(tool: Tool): boolean {
  return Boolean(serverViewOf(tool)) && !tool.hidden && tool.visibility?.includes('model') !== false;
}

/** The classic view in a result, if it has one. */
export function embeddedViewOf(result: ToolResult | undefined): JsonObject | undefined {
  return result?.content
    ?.map((block) => asObject(asObject(block).resource))
    .find(({ uri }) => toText(uri).startsWith('ui://'));
}
