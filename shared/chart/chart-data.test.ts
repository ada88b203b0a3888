import { expect, test } from 'vitest';
import { chartData } from './chart-data.ts';
import type { DataProps } from './read-rows.ts';

function dataOf(pairs: [string, unknown][], props: Partial<DataProps> = {}) {
  const data = chartData({ rows: pairs.map(([x, y]) => ({ x, y })), x: 'x', y: 'y', ...props });
  if ('problem' in data) throw new Error(data.problem);
  return { ...data, values: data.series[0]?.values };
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
  expect(chartData({ rows, x: 'x', y: 'y' })).toEqual({ problem }),
);
