import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { createAssets } from '#server/assets.ts';
import { link } from '#shared/resource/link.ts';
import { STANDARDS, type Standard } from '#shared/resource/standards.ts';
import { viewHtml } from '#shared/resource/view-html.ts';
import { projectFromDraft } from '#shared/starters/add-view.ts';
import { draftFromConfig } from '#shared/starters/config.ts';
import { documentOf } from '#shared/starters/view-tools.ts';
import { BUDGET_DASHBOARD as dashboard, BUDGET_FORM as form } from '#shared/testing/budget-views.ts';

function htmlOf(config: unknown, standard?: Standard) {
  const project = projectFromDraft(draftFromConfig(config));
  return project.views
    .map((view) => viewHtml(documentOf(project, view), createAssets().packs(), standard))
    .join('');
}

const example = (name: string) =>
  readFileSync(`node_modules/@modelcontextprotocol/server-${name}/dist/mcp-app.html`);
const sizesOf = (html: string | Buffer) => [Buffer.byteLength(html), gzipSync(html).length];

describe.each(STANDARDS)('for %s', (standard) => {
  test.each([
    ['a three-field form', 'basic-vanillajs', form],
    ['a dashboard with a metric, a list and three charts', 'budget-allocator', dashboard],
  ])('%s is at most a quarter of %s, raw and gzipped', (name, official, config) => {
    const [ours, theirs] = [sizesOf(htmlOf(config, standard)), sizesOf(example(official))];
    console.log(`${name}, for ${standard}: ${ours[0]} bytes, ${ours[1]} gzipped`);
    for (const at of [0, 1]) expect(ours[at]).toBeLessThanOrEqual(theirs[at] / 4);
  });
});

test('a form carries no chart code, and a dashboard no form code', () => {
  const carries = (config: unknown) =>
    ['Fill in this field', 'No values to show'].map((words) => htmlOf(config).includes(words));
  expect([carries(form), carries(dashboard)]).toEqual([
    [true, false],
    [false, true],
  ]);
});

test('each part comes with the stylesheet of every class that it names', () => {
  const packs = createAssets().packs();
  // A sheet owns a class if it has a rule for that class alone.
  const owned = (css: string) => [...css.matchAll(/(?<=^|[{}])\.(mv-[\w-]+)\{/g)].map(([, name]) => name);
  const everywhere = owned(packs.styles.join(''));

  const lacking = Object.keys(packs.entries).flatMap((name) => {
    const { js, css } = link(packs, [name], 'mcp-apps');
    const named = [...js.matchAll(/(?<!-)mv-[\w-]+/g)].flat().filter((each) => everywhere.includes(each));
    return named.filter((each) => !owned(css).includes(each)).map((each) => `${name} lacks .${each}`);
  });
  expect([...new Set(lacking)]).toEqual([]);
});

describe('all the pieces together', () => {
  const { pieces, styles } = createAssets().packs();
  const [js, css] = [pieces.map((piece) => piece.js).join('\n'), styles.join('\n')];

  test('leave most of the 1 MiB that a host may allow for the view itself', () => {
    expect(Buffer.byteLength(js + css)).toBeLessThan(2 ** 20 / 4);
  });

  test('hold no character that an HTML parser changes', () => {
    expect(['\0', '\r'].filter((each) => (js + css).includes(each))).toEqual([]);
  });

  test.each([
    ['evaluate text', /\beval\b|\bFunction\(/],
    ['load anything', /\b(fetch|import|importScripts)\(|XMLHttpRequest|WebSocket|new Worker/],
    ['touch storage', /localStorage|sessionStorage|indexedDB|document\.cookie/],
    ['open a dialog or a window', /(?<![.\w])(alert|confirm|prompt)\(|window\.(alert|confirm|prompt|open)\b/],
    ['need the clipboard', /clipboard|execCommand/i],
  ])('never %s, which a sandbox forbids', (_, pattern) => {
    expect(js.match(pattern)?.[0]).toBeUndefined();
  });

  test.each([
    ['no font or other file', /@font-face|@import|url\((?!["']?(data:image|#))/],
    ['no height that follows the frame', /\d[dsl]?vh\b|(html|body|main|\.mv)\{[^}]*height:100%/],
  ])('have styles with %s', (_, pattern) => {
    expect(css.match(pattern)?.[0]).toBeUndefined();
  });
});
