import fc from 'fast-check';
import { drawRows } from '#shared/chart/draw-rows.ts';
import { checkExposed } from '#shared/check/exposed/check-exposed.ts';
import { objectsIn } from '#shared/check/exposed/exposed.ts';
import { asObject } from '#shared/json.ts';
import type { Display } from '#shared/result/display.ts';
import { displayOfResult } from '#shared/result/display-of-result.ts';
import { type Fuzzer, fuzzer } from '../fuzz.ts';
import { mutatedJson } from '../mutate-json.ts';
import { KEYWORDS, SCHEMAS } from './schema-samples.ts';

const URI = 'ui://shop/view.html';
const RESULT = {
  content: [
    { type: 'text', text: '{"total": 2}' },
    { type: 'image', mimeType: 'image/png', data: 'AAAA' },
    { type: 'resource_link', uri: 'https://shop.test/a', name: 'A' },
    { type: 'resource', resource: { uri: URI, mimeType: 'text/html', text: '<p>A</p>' } },
  ],
  structuredContent: {
    rows: [
      { day: '2024-01-05', region: 'North', amount: 12.5 },
      { day: '2024-02-29', region: 'South', amount: -3 },
      { day: '2024-03-09T14:30:00Z', region: 'South', amount: '$1,200' },
    ],
  },
};
const csp = { connectDomains: ['https://api.test'], resourceDomains: ['https://*.cdn.test'] };
const SERVER = {
  tools: [
    {
      name: 'show',
      description: 'Shows',
      inputSchema: SCHEMAS[0],
      _meta: { ui: { resourceUri: URI, visibility: ['app'] } },
    },
  ],
  resources: [{ uri: URI, name: 'View', mimeType: 'text/html;profile=mcp-app' }],
  read: {
    contents: [
      {
        uri: URI,
        mimeType: 'text/html;profile=mcp-app',
        text: '<img src="https://a.test/a.png">',
        _meta: { ui: { csp, domain: 'a.test' } },
      },
    ],
  },
  result: { content: [{ type: 'text', text: 'Done' }], structuredContent: { name: 'Ada' } },
};

/** What `check` reads of another server. */
export const listings: Fuzzer = fuzzer({
  name: 'listings',
  quickRuns: 150,
  inputs: () => mutatedJson([SERVER], KEYWORDS).map(asObject),
  read: ({ tools, resources, read, result }) =>
    checkExposed({
      tools: objectsIn(tools),
      resources: objectsIn(resources),
      reads: new Map([[URI, { value: asObject(read) }]]),
      results: new Map([['show', { value: asObject(result) }]]),
    }),
});

/** With every fold opened, since what is in one is worked out only then. */
function unfolded(display: Display): unknown {
  if (display.kind === 'section') return [display.label, display.parts.map(unfolded)];
  if (display.kind !== 'folds') return display;
  return display.folds.map(({ label, value }) => [label, value().map(unfolded)]);
}

/** What a view reads of a tool's result. */
export const results: Fuzzer = fuzzer({
  name: 'results',
  quickRuns: 150,
  inputs: () =>
    fc.record({
      result: mutatedJson([RESULT]).map(asObject),
      rows: mutatedJson([RESULT.structuredContent.rows]),
      chart: fc.constantFrom('bar', 'line', 'pie', 'scatter', 'histogram'),
      x: fc.constantFrom('day', 'region', 'amount'),
    }),
  read: ({ result, rows, chart, x }) => [
    displayOfResult(result, {}).map(unfolded),
    drawRows({ rows, chart, x, y: ['amount'] }),
  ],
});
