import { expect, test } from 'vitest';
import { tableOfRecords } from '../query/data-table.ts';
import type { DataProps } from './chart-query.ts';
import { drawRows } from './draw-rows.ts';
import { drawTable } from './draw-table.ts';

function dataOf(pairs: [string, unknown][], props: Partial<DataProps> = {}) {
  const data = drawRows({ rows: pairs.map(([x, y]) => ({ x, y })), x: 'x', y: 'y', ...props });
  if ('problem' in data) throw new Error(data.problem);
  const [panel] = data.panels;
  return { ...panel, notes: data.notes, values: panel.series[0].values };
}

test('zero stays zero, a blank is a gap, and other text is a gap with a note', () => {
  const { values, notes } = dataOf([0, null, '', '-2.5', 'lots'].map((value) => ['same', value]));
  expect(values).toEqual([0, null, null, -2.5, null]);
  expect(notes).toEqual(['Left out, not a number: “lots”.']);
});

test.each([
  ['sum', 1.3],
  ['mean', 0.325],
  ['median', 0.25],
  ['min', 0.1],
  ['max', 0.7],
  ['count', 5],
] as const)('combines rows by %s', (aggregate, expected) => {
  const pairs = [0.1, 0.2, null, 0.7, 0.3].map((value): [string, unknown] => ['a', value]);
  expect(dataOf(pairs, { aggregate }).values).toEqual([expected]);
});

test.each([
  ['week', ['2023-12-25', '2024-01-01'], [1, 6]],
  ['month', ['2023-12', '2024-01'], [1, 6]],
  ['quarter', ['2023-Q4', '2024-Q1'], [1, 6]],
  ['year', ['2023', '2024'], [1, 6]],
] as const)('sorts dates and groups them by %s, as written in any zone', (timeUnit, labels, values) => {
  const pairs: [string, number][] = [
    ['2024-01-07', 4],
    ['2023-12-31T23:30:00-08:00', 1],
    ['2024-01-01', 2],
  ];
  expect(dataOf(pairs, { timeUnit })).toMatchObject({ labels, values });
});

test('splits rows into series, and keeps the eight largest', () => {
  const rows = Array.from({ length: 9 }, (_, y) => ({ x: 'a', y, team: `T${y}` }));
  const { series, notes } = dataOf([], { rows, series: 'team' });
  expect(series.map(({ name }) => name)).toEqual(['T8', 'T7', 'T6', 'T5', 'T4', 'T3', 'T2', 'T1']);
  expect(notes).toEqual(['Showing the 8 largest of 9 series.']);
});

test.each([
  [[], 'No data to show.'],
  [[1, 2], 'The data must be a list of rows, each with “x”, “y”.'],
  [[{ x: 'a', z: 1 }], 'The rows have no “y”. They have “x”, “z”.'],
  [[{ x: 'a', y: null }], 'No values to show.'],
  [[{ x: 'a', y: 1e308 }], 'The values are too large to draw.'],
])('says why %j makes no chart', (rows, problem) =>
  expect(drawRows({ rows, x: 'x', y: 'y' })).toEqual({ problem }),
);

const SHOPS: [string, number][] = [
  ['Oak', 5],
  ['Elm', 30],
  ['Ash', 1],
  ['Fir', 12],
  ['Ash', 3],
];

test.each([
  [{ sort: 'label' }, 'Ash 4, Elm 30, Fir 12, Oak 5', []],
  [{ sort: 'value', top: 2 }, 'Elm 30, Fir 12, Other 9', []],
  [{ top: 3 }, 'Oak 5, Elm 30, Fir 12, Other 4', []],
  [{ sort: 'value', top: 2, aggregate: 'mean' }, 'Elm 30, Fir 12, Other 3', []],
  [{ sort: 'valueAscending', top: 2, other: false }, 'Ash 4, Oak 5', ['Showing the 2 lowest of 4.']],
] as const)('%j draws %s', (props, expected, expectedNotes) => {
  const { labels, values, notes } = dataOf(SHOPS, { aggregate: 'sum', ...props });
  expect(labels.map((label, at) => `${label} ${values[at]}`).join(', ')).toBe(expected);
  expect(notes).toEqual(expectedNotes);
});

test('without x, each column of values is a category', () => {
  const rows = [
    { a: 1, b: 10, c: 2, d: 4 },
    { a: 2, b: 20, c: 2, d: 5 },
  ];
  const props = { rows, x: undefined, y: ['a', 'b', 'c', 'd'], sort: 'value', top: 2 } as const;
  expect(dataOf([], props)).toMatchObject({ labels: ['b', 'd', 'Other'], values: [30, 9, 7] });
});

test('a month with no rows has a count of zero, and no sum', () => {
  const pairs: [string, number][] = [
    ['2024-01-31', 5],
    ['2024-03-01', 7],
  ];
  expect(dataOf(pairs, { timeUnit: 'month', aggregate: 'count' }).values).toEqual([1, 0, 1]);
  expect(dataOf(pairs, { timeUnit: 'month', aggregate: 'sum' }).labels).toEqual(['2024-01', '2024-03']);
});

test('a line breaks at a month that a filter has emptied, and not at one that the table lacks', () => {
  const table = tableOfRecords(['01', '02', '03', '06'].map((month) => ({ x: `2024-${month}-05`, y: 5 })));
  const drawn = (chart) =>
    drawTable(table, [0, 2, 3], { chart, x: 'x', y: 'y', timeUnit: 'month', aggregate: 'sum' }, 100)
      .panels[0];

  expect(drawn('line')).toMatchObject({
    labels: ['2024-01', '2024-02', '2024-03', '2024-06'],
    series: [{ values: [5, null, 5, 5] }],
  });
  expect(drawn('pie').labels).toEqual(['2024-01', '2024-03', '2024-06']);
});

test('sums keep the smallest series as one, so that a stack has its true height', () => {
  const rows = Array.from({ length: 10 }, (_, y) => ({ x: 'a', y, team: `T${y}` }));
  const { series } = dataOf([], { rows, series: 'team', aggregate: 'sum' });
  expect(series.slice(-2)).toMatchObject([
    { name: 'T3', values: [3] },
    { name: 'Other', values: [3] },
  ]);
});

test('a histogram of typed-in values counts them, whatever their labels', () => {
  const { labels, values } = dataOf(SHOPS, { chart: 'histogram', bins: 3 });
  expect(labels).toEqual(['0 to 10', '10 to 20', '20 to 30', '30 to 40']);
  expect(values).toEqual([3, 1, 0, 1]);
});

test('a histogram whose last bin would end past the largest number says so', () => {
  expect(drawRows({ rows: [{ x: 1 }, { x: 1.7e308 }], chart: 'histogram', x: 'x' })).toEqual({
    problem: 'The values are too large to draw.',
  });
});

test.each([
  [1, 'minute', '2025-03-01T00:01'],
  [60, 'hour', '2025-03-01T01:00'],
])('too many times, %i s apart, are grouped by %s', (seconds, unit, second) => {
  const rows = Array.from({ length: 6000 }, (_, at) => ({
    at: new Date(Date.UTC(2025, 2, 1, 0, 0, at * seconds)).toISOString().slice(0, 19),
  }));
  const table = tableOfRecords(rows);
  const data = drawTable(table, [...rows.keys()], { chart: 'line', x: 'at', aggregate: 'count' }, 500);
  expect(data.notes).toEqual([expect.stringContaining(`Grouped by ${unit}`)]);
  expect(data.panels[0].labels[1]).toBe(second);
  expect(data.panels[0].series[0].values).toEqual(Array(100).fill(60));
});
