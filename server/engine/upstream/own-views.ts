import type { Resource } from '@modelcontextprotocol/server';
import type { Tool } from '#shared/project/schema.ts';
import { MIME_TYPES } from '#shared/resource/standards.ts';

/** The views that other servers bring with their tools. */
export interface OwnViews {
  entries: Resource[];
  /** The connections to ask for a URI that the project does not have. */
  serversOf(uri: string): string[];
  /** Such a view calls its server's tools by their own names, whatever they are named here. */
  nameHere(ownName: string): string | undefined;
}

/** The URI of the view that a tool's server has for it, unless the project has given it another. */
export function ownViewOf({ source, view }: Tool): string | undefined {
  return source.type === 'upstream' && !view ? source.ui : undefined;
}

/** Only a server with a view that is offered has any of its resources passed on. */
export function ownViews(tools: Tool[]): OwnViews {
  const offered = tools.flatMap((tool) =>
    tool.source.type === 'upstream' && !tool.hidden
      ? { ...tool.source, name: tool.name, uri: ownViewOf(tool) }
      : [],
  );
  const shown = new Map(offered.flatMap((tool) => (tool.uri ? [[tool.uri, tool] as const] : [])));
  const servers = [...new Set([...shown.values()].map(({ connection }) => connection))];

  return {
    entries: [...shown].map(([uri, { name }]) => ({ uri, name, mimeType: MIME_TYPES['mcp-apps'] })),
    serversOf(uri) {
      const owner = shown.get(uri)?.connection;
      return owner ? [owner] : servers;
    },
    nameHere: (ownName) =>
      offered.find(({ tool, connection }) => tool === ownName && servers.includes(connection))?.name,
  };
}
