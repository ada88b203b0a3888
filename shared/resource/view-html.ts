import type { ComponentType, View, ViewDocument } from '../project/schema.ts';
import { allNodes } from '../project/tree.ts';
import { type AddOn, addOnsOf } from './add-ons.ts';
import { displayModesOf } from './display-modes.ts';
import { DOCUMENT_ELEMENT_ID, FRAME_PACK, type Pack, type Packs } from './packs.ts';
import type { Standard } from './standards.ts';

const LOADER = 'const l={},r=n=>(l[n]||p[n](l[n]={},r),l[n]);';

/** The component types and add-ons that a view uses, which decide the packs in its HTML. */
export function typesUsed(view: View): (ComponentType | AddOn)[] {
  const types = allNodes(view.root).flatMap((node) => [node.type, ...addOnsOf(node)]);
  if (displayModesOf(view).length > 1) types.push('DisplayButtons');
  return [...new Set(types)].sort();
}

/** A view as one self-contained page, carrying only the code of the components that it uses. */
export function viewHtml(document: ViewDocument, packs: Packs, standard: Standard = 'mcp-apps'): string {
  const types = typesUsed(document.view);
  const needed = [...collect([FRAME_PACK, standard, ...types], packs, new Map())];

  const modules = needed.map(([name, { js }]) => `${JSON.stringify(name)}:${js}`);
  const components = types.map((type) => `${type}:r("${type}").${type}`);
  const script = `"use strict";{const p={${modules}};${LOADER}r("${FRAME_PACK}").start({${components}},r("${standard}").connect)}`;

  return [
    '<!doctype html><html><head><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width,initial-scale=1">',
    `<title>${escapeHtml(document.view.title)}</title>`,
    `<style>${needed.map(([, { css }]) => css).join('')}</style></head><body><main></main>`,
    `<script type="application/json" id="${DOCUMENT_ELEMENT_ID}">${inlineJson(document)}</script>`,
    `<script>${script.replace(/<(?=\/script|!--)/gi, '\\x3C')}</script></body></html>`,
  ].join('');
}

/** Each pack comes after those it imports, so that its styles can override theirs. */
function collect(names: string[], packs: Packs, found: Map<string, Pack>): Map<string, Pack> {
  for (const name of names) {
    const pack = packs[name];
    if (!pack) throw new Error(`The view bundle has no pack named "${name}". Run "npm run build".`);
    if (!found.has(name)) collect(pack.imports, packs, found).set(name, pack);
  }
  return found;
}

/** With no `<` left, no text can close the script or open a comment. */
function inlineJson(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}

function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}
