import { asObject, type JsonObject } from '../../json.ts';

/** What a server answered, or why it did not. */
export type Answer = { value: JsonObject } | { failure: string };

/** All that a check has seen of a server, as it came. None of it has been validated. */
export interface Exposed {
  tools: JsonObject[];
  resources: JsonObject[];
  /** By URI. */
  reads: Map<string, Answer>;
  /** By the name of the tool. */
  results: Map<string, Answer>;
}

/** The objects of what should be a list of them. */
export function objectsIn(list: unknown): JsonObject[] {
  return Array.isArray(list) ? list.map(asObject) : [];
}

/** The `_meta.ui` of a tool or a resource. */
export function uiOf({ _meta }: JsonObject): JsonObject {
  return asObject(asObject(_meta).ui);
}

/** How a tool names its view: for MCP Apps hosts, and for `window.openai`. */
export function viewLinks(tool: JsonObject): { apps: unknown; openai: unknown } {
  const meta = asObject(tool._meta);
  return {
    apps: uiOf(tool).resourceUri ?? meta['ui/resourceUri'] ?? undefined,
    openai: meta['openai/outputTemplate'] ?? undefined,
  };
}

/** Whether a value is the URI of a view. */
export function isViewUri(uri: unknown): uri is string {
  return typeof uri === 'string' && uri.startsWith('ui://');
}

/** The URIs of the views that a tool names. */
export function viewUrisOf(tool: JsonObject): string[] {
  return [...new Set(Object.values(viewLinks(tool)).filter(isViewUri))];
}

/** The text of a resource's content. A blob is UTF-8. */
export function textOf({ text, blob }: JsonObject): string {
  if (typeof text === 'string') return text;
  try {
    const bytes = typeof blob === 'string' ? atob(blob) : '';
    return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  } catch {
    return '';
  }
}
