import { randomUUID } from 'node:crypto';
import type { Generated, PreviewResource } from '#shared/api/types.ts';
import { SCHEMA_VERSION, type ViewDocument } from '#shared/project/schema.ts';
import { viewMeta } from '#shared/resource/host-meta.ts';
import { MIME_TYPES, type Standard } from '#shared/resource/standards.ts';
import { viewHtml } from '#shared/resource/view-html.ts';
import { projectFromDraft } from '#shared/starters/add-view.ts';
import type { DraftView } from '#shared/starters/draft.ts';
import { documentOf } from '#shared/starters/view-tools.ts';
import { ApiError } from './api-error.ts';
import type { Services } from './services.ts';

/** A draft as it would ship, with ids and the names of its tools. */
export function documentOfDraft(draft: DraftView): ViewDocument {
  const project = projectFromDraft(draft);
  const [view] = project.views;
  if (!view) throw new Error('The project made from a draft has no view.');
  return documentOf(project, view);
}

/** A view's HTML and its size, or a refusal past the limit. */
export function boundedHtml(
  document: ViewDocument,
  { assets, settings }: Services,
  standard?: Standard,
): PreviewResource {
  const html = viewHtml(document, assets.packs(), standard);
  const bytes = Buffer.byteLength(html);
  const limitBytes = settings.maxHtmlBytes;
  if (bytes <= limitBytes) return { html, bytes };

  throw new ApiError({
    error: `The view's HTML is ${bytes} bytes, over the limit of ${limitBytes}.`,
    code: 'HTML_TOO_LARGE',
    hint: 'Use fewer rows or components, pass the data when the tool is called, or raise MCP_MAX_HTML_BYTES.',
    limitBytes,
    bytes,
  });
}

/** Makes a view's MCP resource, and records it for `/api/component-info`. */
export async function generate(
  document: ViewDocument,
  { userId, standard }: { userId: string; standard: Standard },
  services: Services,
): Promise<Generated> {
  const { html, bytes } = boundedHtml(document, services, standard);
  const { view: config } = document;
  const { kind, title } = config;
  const id = `${kind}-${randomUUID()}`;

  // Loaded on first use, because it would add about 150 ms to every start.
  const { createUIResource } = await import('@mcp-ui/server');
  const { type, resource } = createUIResource({
    uri: `ui://mcp-ui-studio/${id}`,
    content: { type: 'rawHtml', htmlString: html },
    encoding: 'text',
  });
  const { uri, text } = resource;
  if (text === undefined) throw new Error('createUIResource gave no text.');

  const createdAt = new Date().toISOString();
  await services.components.add(id, { id, kind, title, userId, uri, bytes, createdAt, config });
  return {
    type,
    resource: { uri, mimeType: MIME_TYPES[standard], text, _meta: viewMeta(config, standard) },
    structured: { schemaVersion: SCHEMA_VERSION, kind, id, config },
  };
}
