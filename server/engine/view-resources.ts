import { createHash } from 'node:crypto';
import type { View } from '#shared/project/schema.ts';
import { viewPolicy } from '#shared/resource/image-origins.ts';
import { VIEW_MIME_TYPE } from '#shared/resource/packs.ts';

const VIEW_URI = /^ui:\/\/views\/([\w-]+)\/[0-9a-f]+\.html$/;

export interface ViewResource {
  view: View;
  html: string;
  /** As it is listed. Hosts read `_meta` from the list or from the content, so both carry it. */
  entry: { uri: string; name: string; title: string; mimeType: string; _meta: Record<string, unknown> };
}

/** A view as a resource. Hosts cache by URI, so the URI changes with the HTML. */
export function viewResource(view: View, html: string): ViewResource {
  const hash = createHash('sha256').update(html).digest('hex').slice(0, 12);
  const entry = {
    uri: `ui://views/${view.id}/${hash}.html`,
    name: view.id,
    title: view.title,
    mimeType: VIEW_MIME_TYPE,
    _meta: { ui: { prefersBorder: true, ...viewPolicy(view) } },
  };
  return { view, html, entry };
}

/** The view that a URI names, whatever its hash: an old conversation asks by an old one. */
export function viewIdIn(uri: string): string | undefined {
  return VIEW_URI.exec(uri)?.[1];
}
