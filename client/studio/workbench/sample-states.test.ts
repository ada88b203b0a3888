import { expect, test } from 'vitest';
import { resultIn } from './sample-states.ts';

const columns = [{ name: 'city', type: 'text' }];
const page = { columns, rows: [{ id: 'a', city: 'Oslo', day: '2026-01-02', sales: 4 }], total: 1 };
const chart = { panels: [{ labels: ['Oslo'], series: [{ name: 'Sales', values: [4] }] }], notes: [] };
const dataIn = (state: 'empty' | 'long', structuredContent: object) =>
  resultIn(state, { structuredContent }).structuredContent;

test('an empty page keeps its columns', () => {
  expect(dataIn('empty', page)).toEqual({ columns, rows: [], total: 0 });
});

test('a long page has more and longer rows, with distinct ids and real dates', () => {
  const long = dataIn('long', page);
  expect(long).toMatchObject({ columns, total: 30 });
  expect(new Set(long.rows.map(({ id }) => id)).size).toBe(30);
  expect(long.rows[1]).toMatchObject({
    city: expect.stringMatching(/^Oslo 2 .{40}/),
    day: '2026-01-02',
    sales: 4,
  });
});

test("a chart's labels stay paired with its values", () => {
  expect(dataIn('long', chart)).toEqual({
    panels: [{ labels: [expect.stringMatching(/^Oslo .{40}/)], series: chart.panels[0].series }],
    notes: [],
  });
});
