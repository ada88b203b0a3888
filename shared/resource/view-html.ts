import type { ComponentType, ViewDocument } from '../project/schema.ts';
import { allNodes } from '../project/tree.ts';
import { type AddOn, addOnsOf } from './add-ons.ts';
import { displayModesOf } from './display-modes.ts';
import { link } from './link.ts';
import { DOCUMENT_ELEMENT_ID, type Packs } from './packs.ts';
import type { Standard } from './standards.ts';

/** The component types and add-ons that a view uses, which decide the code in its HTML. */
export function typesUsed({ view, theme }: ViewDocument): (ComponentType | AddOn)[] {
  const types = allNodes(view.root).flatMap((node) => [node.type, ...addOnsOf(node)]);
  if (displayModesOf(view).length > 1) types.push('DisplayButtons');
  // Fields alone have nothing to say in passing, and ask their host only to call tools.
  if (types.some((type) => !/^(Page|Form|Field|RichField)$/.test(type)))
    types.push('Toaster', 'appsRequests');
  if (theme && theme.preset !== 'host') types.push('themeStyle');
  return [...new Set(types)].sort();
}

/** A view as one self-contained page, carrying only the code of the components that it uses. */
export function viewHtml(document: ViewDocument, packs: Packs, standard: Standard = 'mcp-apps'): string {
  const { js, css } = link(packs, typesUsed(document), standard);

  return [
    '<!doctype html><html><head><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width,initial-scale=1">',
    `<title>${escapeHtml(document.view.title)}</title>`,
    `<style>${css}</style></head><body><main></main>`,
    `<script type="application/json" id="${DOCUMENT_ELEMENT_ID}">${inlineJson(document)}</script>`,
    `<script>${js.replace(/<(?=\/script|!--)/gi, '\\x3C')}</script></body></html>`,
  ].join('');
}

/** With no `<` left, no text can close the script or open a comment. */
function inlineJson(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}

function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}
