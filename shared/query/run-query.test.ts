import { expect, it } from 'vitest';
import { tableOfRecords } from './data-table.ts';
import { runQuery } from './run-query.ts';

const table = tableOfRecords([
  { at: '2024-03-01', size: 10, kind: 'a' },
  { at: '2024-03-31T23:30:00', size: 'unknown', kind: 'b' },
  { at: '2024-04-01', size: 9, kind: null },
]);
const kinds = (query) => runQuery(table, query).rows.map(({ kind }) => kind);

it.each([
  ['atMost', '2024-03-31', ['a', 'b']],
  ['equals', '2024-03', ['a', 'b']],
  ['greaterThan', '2024-03', [null]],
  ['equals', 2024, ['a', 'b', null]],
])('takes a date for its whole period: %s %s', (op, value, expected) => {
  expect(kinds({ where: [{ column: 'at', op, value }] })).toEqual(expected);
});

it('takes a list as any of its values, and null as the empty cell', () => {
  expect(kinds({ where: [{ column: 'kind', op: 'equals', value: ['B', null] }] })).toEqual(['b', null]);
});

it('leaves text in a column of numbers out of tests and sums, and sorts it after them', () => {
  expect(kinds({ where: [{ column: 'size', op: 'atLeast', value: '0' }] })).toEqual(['a', null]);
  expect(kinds({ sort: 'size' })).toEqual([null, 'a', 'b']);
  expect(runQuery(table, { aggregates: [{ aggregate: 'mean', column: 'size' }] }).rows).toEqual([
    { mean_size: 9.5 },
  ]);
});

it('adds a long column of cents exactly', () => {
  const cents = tableOfRecords(Array.from({ length: 100_001 }, () => ({ price: 0.1 })));
  expect(runQuery(cents, { aggregates: [{ aggregate: 'sum', column: 'price' }] }).rows).toEqual([
    { sum_price: 10_000.1 },
  ]);
});

it.each([
  [{ sort: 'Size' }, 'There is no column “Size”. There are “at”, “size”, “kind”.'],
  [
    { where: [{ column: 'size', op: 'equals', value: 'big' }] },
    '“size” holds numbers, and “big” is not one.',
  ],
  [{ where: [{ column: 'at', op: 'atLeast', value: 'March' }] }, '“at” holds dates, and “March” is not one.'],
  [{ aggregates: [{ aggregate: 'sum', column: 'kind' }] }, '“kind” is a text column, so it has no sum.'],
  [{ aggregates: [{ aggregate: 'sum' }] }, 'Name the column'],
])('says what is wrong with %j', (query, message) => {
  expect(() => runQuery(table, query)).toThrow(message);
});
