import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { gridNode, viewOf } from '../testing/samples.ts';
import type { Packs } from './packs.ts';
import { viewHtml } from './view-html.ts';

const piece = (js: string, ...uses: number[]) => ({ name: /\w+(?==|\()/.exec(js)?.[0] ?? '', js, uses });
const entry = (at: number, ...styles: number[]) => ({ piece: at, styles });
const packs: Packs = {
  pieces: [
    piece('function s(components,bridge){report(components,bridge)}'),
    piece('a="apps"'),
    piece('o="openai"'),
    piece('t="</SCRIPT><!--"'),
    piece('p=t', 3),
    piece('g="grid"'),
    piece('c="chart"', 3),
  ],
  styles: ['.frame{}', '.common{}', '.grid{}', '.page{}', '.chart{}'],
  entries: {
    start: entry(0, 0),
    'mcp-apps': entry(1),
    openai: entry(2),
    Page: entry(4, 3, 1),
    Grid: entry(5, 2, 1),
    Chart: entry(6, 4),
    DisplayButtons: entry(5),
    Toaster: entry(5),
    appsRequests: entry(5),
  },
};

/** A browser ends a script at the first `</script`, whatever surrounds it. */
const scriptsOf = (html: string) =>
  [...html.matchAll(/<script[^>]*>(.*?)<\/script/gis)].map(([, body]) => body);

test('carries only what the view reaches, with each stylesheet once and in order', () => {
  const html = viewHtml({ view: viewOf(gridNode('a'), gridNode('b')) }, packs);
  expect(html).toContain('<style>.frame{}.common{}.grid{}.page{}</style>');
  expect(html).not.toContain('chart');
});

test('its script starts the frame with the components, even if their code holds a closing tag', () => {
  const started: unknown[] = [];
  const [, script = ''] = scriptsOf(viewHtml({ view: viewOf(gridNode('a')) }, packs));
  runInNewContext(script, { report: (components: unknown) => started.push(components) });

  expect(started).toMatchObject([{ Grid: 'grid', Page: '</SCRIPT><!--' }]);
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

test('a missing part is named', () => {
  expect(() => viewHtml({ view: viewOf() }, { ...packs, entries: {} })).toThrow('nothing named "start"');
});
