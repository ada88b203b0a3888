/** The ways in which a host and a view can talk. The first is the default. */
export const STANDARDS = ['mcp-apps', 'openai', 'mcp-ui'] as const;

export type Standard = (typeof STANDARDS)[number];

export const STANDARD_NAMES: Record<Standard, string> = {
  'mcp-apps': 'MCP Apps',
  openai: 'window.openai',
  'mcp-ui': 'Classic MCP-UI',
};

export const MIME_TYPES: Record<Standard, string> = {
  'mcp-apps': 'text/html;profile=mcp-app',
  openai: 'text/html+skybridge',
  'mcp-ui': 'text/html',
};

/** The standard that a resource's type stands for, if it is that of a view. */
export function standardOfMime(mimeType: string | undefined): Standard | undefined {
  const plain = mimeType?.toLowerCase().replace(/\s|"|;\s*charset=[\w"-]+/g, '');
  return STANDARDS.find((standard) => MIME_TYPES[standard] === plain);
}

/** A classic host passes what is under this key of an embedded resource's `_meta` to the view. */
export const RENDER_DATA_KEY = 'mcpui.dev/ui-initial-render-data';

/** `window.openai` gives a view only `structuredContent` and `_meta`, so words and errors travel under this key. */
export const WHOLE_RESULT_KEY = 'mcp-ui-studio/result';
