import fc from 'fast-check';
import { expect, it } from 'vitest';
import { type Column, tableOfRecords } from './data-table.ts';
import { runQuery } from './run-query.ts';
import { OPERATORS } from './where.ts';

const RUNS = { seed: 4, numRuns: 400 };
const COLUMNS: Column[] = [
  { name: 'place', type: 'text' },
  { name: 'constructor', type: 'number' },
  { name: 'day', type: 'date' },
];

const values = {
  place: fc.constantFrom('North', 'north', 'South', 'Zürich', 'item 2', 'item 10'),
  constructor: fc.integer({ min: -40, max: 40 }).map((quarters) => quarters / 4),
  day: fc.constantFrom('2023-12-31', '2024-01-01', '2024-01-31', '2024-02-29', '2025-06-15'),
};
const names = fc.constantFrom(...Object.keys(values));
const records = fc.array(
  fc.record(Object.fromEntries(Object.entries(values).map(([name, value]) => [name, fc.option(value)]))),
  { maxLength: 40 },
);
const tests = fc.array(
  names.chain((column) =>
    fc.record({ column: fc.constant(column), op: fc.constantFrom(...OPERATORS), value: values[column] }),
  ),
  { maxLength: 2 },
);

const plain = (cell) => (typeof cell === 'string' ? cell.toLowerCase() : cell);

function passes(record, { column, op, value }) {
  const [cell, wanted] = [plain(record[column]), plain(value)];
  if (cell === null) return op === 'isEmpty' || op === 'notEquals';
  return {
    equals: cell === wanted,
    notEquals: cell !== wanted,
    contains: String(cell).includes(String(wanted)),
    greaterThan: cell > wanted,
    atLeast: cell >= wanted,
    lessThan: cell < wanted,
    atMost: cell <= wanted,
    isEmpty: false,
    isNotEmpty: true,
  }[op];
}

function naiveSort(rows, name, descending) {
  const order = (a, b) => (typeof a === 'number' ? a - b : a.localeCompare(b, 'en', { numeric: true }));
  const given = rows.filter((row) => row[name] !== null);
  given.sort((a, b) => (descending ? -1 : 1) * order(a[name], b[name]));
  return [...given, ...rows.filter((row) => row[name] === null)];
}

function naiveSummary(rows, how) {
  const numbers = rows.map((row) => row.constructor).filter((cell) => cell !== null);
  numbers.sort((a, b) => a - b);
  if (how === 'count' || how === 'distinct')
    return (how === 'count' ? numbers : [...new Set(numbers)]).length;
  if (numbers.length === 0) return null;

  const total = numbers.reduce((a, b) => a + b);
  const middle =
    (numbers[Math.floor((numbers.length - 1) / 2)] + numbers[Math.floor(numbers.length / 2)]) / 2;
  return expect.closeTo(
    { sum: total, mean: total / numbers.length, median: middle, min: numbers[0], max: numbers.at(-1) }[how],
    9,
  );
}

it('filters, searches, sorts and pages as a naive version does', () => {
  const query = fc.record({
    where: tests,
    search: fc.constantFrom('', 'NOR', 'zurich', 'item 2024', '-0', '.25'),
    sort: fc.option(names, { nil: undefined }),
    descending: fc.boolean(),
    offset: fc.nat(6),
    limit: fc.integer({ min: 1, max: 30 }),
  });

  fc.assert(
    fc.property(records, query, (rows, { where, search, sort, descending, offset, limit }) => {
      const words = search.toLowerCase().split(' ').filter(Boolean);
      const textOf = (row) => Object.values(row).join('|').toLowerCase().replace('ü', 'u');
      const found = rows.filter(
        (row) =>
          where.every((test) => passes(row, test)) && words.every((word) => textOf(row).includes(word)),
      );
      const sorted = sort ? naiveSort(found, sort, descending) : found;

      const page = runQuery(tableOfRecords(rows, COLUMNS), {
        where,
        search,
        sort,
        descending,
        offset,
        limit,
      });
      expect([page.total, page.rows]).toEqual([
        found.length,
        sorted.slice(offset, offset + limit).map((row) => ({ ...row })),
      ]);
    }),
    RUNS,
  );
});

it('groups and aggregates as a naive version does', () => {
  const how = fc.constantFrom('sum', 'mean', 'median', 'min', 'max', 'count', 'distinct');
  const unit = fc.constantFrom<[string | undefined, number]>([undefined, 10], ['month', 7], ['year', 4]);

  fc.assert(
    fc.property(
      records,
      tests,
      fc.subarray(['place', 'day']),
      unit,
      how,
      (rows, where, groupBy, [timeUnit, length], aggregate) => {
        const keyOf = (row) =>
          Object.fromEntries(
            groupBy.map((name) => [name, name === 'day' && row.day ? row.day.slice(0, length) : row[name]]),
          );
        const found = rows.filter((row) => where.every((test) => passes(row, test)));
        const keys = groupBy.length > 0 ? new Set(found.map((row) => JSON.stringify(keyOf(row)))) : ['{}'];
        const expected = [...keys].map((key) => ({
          ...JSON.parse(key),
          [`${aggregate}_constructor`]: naiveSummary(
            found.filter((row) => JSON.stringify(keyOf(row)) === key),
            aggregate,
          ),
        }));

        const aggregates = [{ aggregate, column: 'constructor' }];
        const page = runQuery(tableOfRecords(rows, COLUMNS), { where, groupBy, timeUnit, aggregates });
        expect(page.rows).toHaveLength(expected.length);
        expect(page.rows).toEqual(expect.arrayContaining(expected));
      },
    ),
    RUNS,
  );
});
