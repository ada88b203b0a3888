import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { gridNode, viewOf } from '../testing/samples.ts';
import type { Packs } from './packs.ts';
import { viewHtml } from './view-html.ts';

const pack = (body: string, css = '', imports: string[] = []) => ({
  js: `(exports,require)=>{${body}}`,
  css,
  imports,
});
const packs: Packs = {
  frame: pack('exports.start=report', '.frame{}'),
  'mcp-apps': pack('exports.connect="apps"'),
  openai: pack('exports.connect="openai"'),
  common: pack('exports.text="</SCRIPT><!--"', '.common{}'),
  DisplayButtons: pack(''),
  Page: pack('exports.Page=require("common").text', '.page{}', ['common']),
  Grid: pack('exports.Grid="grid"', '.grid{}', ['common']),
  Chart: pack('exports.Chart="chart"', '.chart{}'),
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

test('a page carries the bridge of its standard, and no other', () => {
  const html = viewHtml({ view: viewOf() }, packs, 'openai');
  const bridges: unknown[] = [];
  runInNewContext(scriptsOf(html)[1] ?? '', {
    report: (_: unknown, bridge: unknown) => bridges.push(bridge),
  });

  expect(bridges).toEqual(['openai']);
  expect(html).not.toContain('"apps"');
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
