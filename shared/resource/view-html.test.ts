import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { gridNode, viewOf } from '../testing/samples.ts';
import type { Packs } from './packs.ts';
import { viewHtml } from './view-html.ts';

const packs: Packs = {
  frame: { js: 'exports.start=report', css: '.frame{}', imports: [] },
  common: { js: 'exports.text="</SCRIPT><!--"', css: '.common{}', imports: [] },
  Page: { js: 'exports.Page=require("./common").text', css: '.page{}', imports: ['common'] },
  Grid: { js: 'exports.Grid="grid"', css: '.grid{}', imports: ['common'] },
  Chart: { js: 'exports.Chart="chart"', css: '.chart{}', imports: [] },
};

/** A browser ends a script at the first `</script`, whatever surrounds it. */
const scriptsOf = (html: string) =>
  [...html.matchAll(/<script[^>]*>(.*?)<\/script/gis)].map(([, body]) => body);

test('carries each pack that the view needs once, after those it imports', () => {
  const html = viewHtml({ view: viewOf(gridNode('a'), gridNode('b')) }, packs);
  expect(html).toContain('<style>.frame{}.common{}.grid{}.page{}</style>');
  expect(html).not.toContain('Chart');
});

test('its script starts the frame with the components, even if their code holds a closing tag', () => {
  const started: unknown[] = [];
  const [, script = ''] = scriptsOf(viewHtml({ view: viewOf(gridNode('a')) }, packs));
  runInNewContext(script, { report: (components: unknown) => started.push(components) });

  expect(started).toEqual([{ Grid: 'grid', Page: '</SCRIPT><!--' }]);
});

test('text stays text in the title and in the document', () => {
  const document = { view: { ...viewOf(), title: '</title></script><!-- café "$&"' }, tool: 'show' };
  const html = viewHtml(document, packs);

  expect(html).toContain('<title>&lt;/title>&lt;/script>&lt;!-- café "$&amp;"</title>');
  expect(html).not.toContain('<!--');
  expect(JSON.parse(scriptsOf(html)[0] ?? '')).toEqual(document);
});

test('a missing pack is named', () => {
  expect(() => viewHtml({ view: viewOf() }, {})).toThrow('no pack named "frame"');
});
