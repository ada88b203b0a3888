import { createHash } from 'node:crypto';
import type { CallToolResult } from '@modelcontextprotocol/server';
import type { JsonObject } from '#shared/json.ts';
import type { View } from '#shared/project/schema.ts';
import { viewMeta } from '#shared/resource/host-meta.ts';
import { metaWithWords, renderDataOf } from '#shared/resource/render-data.ts';
import { MIME_TYPES, RENDER_DATA_KEY, type Standard } from '#shared/resource/standards.ts';

const VIEW_URI = /^ui:\/\/views\/([\w-]+)\/[0-9a-f]+\.html$/;

export interface ViewResource {
  view: View;
  html: string;
  /** As it is listed. Hosts read `_meta` from the list or from the content, so both carry it. */
  entry: { uri: string; name: string; title: string; mimeType: string; _meta: Record<string, unknown> };
}

/** A view as a resource. Hosts cache by URI, so the URI changes with the HTML. */
export function viewResource(view: View, html: string, standard: Standard = 'mcp-apps'): ViewResource {
  const hash = createHash('sha256').update(html).digest('hex').slice(0, 12);
  const entry = {
    uri: `ui://views/${view.id}/${hash}.html`,
    name: view.id,
    title: view.title,
    mimeType: MIME_TYPES[standard],
    _meta: viewMeta(view, standard),
  };
  return { view, html, entry };
}

/** The view that a URI names, whatever its hash: an old conversation asks by an old one. */
export function viewIdIn(uri: string): string | undefined {
  return VIEW_URI.exec(uri)?.[1];
}

/**
 * What another server or a handler answers may spoil our view. A host that also knows embedded views would
 * show two, and Claude has given a view no result at all when that held a link. So links become text.
 */
function fitForView(result: CallToolResult): CallToolResult {
  const links = result.content.filter((block) => block.type === 'resource_link');
  const content = result.content.filter((block) =>
    block.type === 'resource' ? !block.resource.uri.startsWith('ui:') : block.type !== 'resource_link',
  );
  // A host that mounts nothing, or strips structured content, has only the text.
  if (result.structuredContent !== undefined && !content.some(({ type }) => type === 'text'))
    content.push({ type: 'text', text: JSON.stringify(result.structuredContent) });

  if (links.length > 0) {
    const json = JSON.stringify(links.map(({ type: _type, ...link }) => link));
    // Beside structured content, bare JSON is taken for a copy of that.
    content.push({ type: 'text', text: result.structuredContent === undefined ? json : `Links: ${json}` });
  }
  return { ...result, content };
}

/** The result of a tool that opens a view, with what a host of an older standard needs to show that. */
export function resultFor(
  standard: Standard | undefined,
  view: () => ViewResource,
  input: JsonObject,
  answered: CallToolResult,
): CallToolResult {
  const result = fitForView(answered);
  if (standard === 'openai') return { ...result, _meta: metaWithWords(result) };
  if (standard !== 'mcp-ui' || result.isError) return result;

  const { entry, html } = view();
  const _meta = { [RENDER_DATA_KEY]: renderDataOf(input, result) };
  const resource = { uri: entry.uri, mimeType: entry.mimeType, text: html, _meta };
  return { ...result, content: [...result.content, { type: 'resource', resource }] };
}
