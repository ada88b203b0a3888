import fc from 'fast-check';
import { expect, it } from 'vitest';
import { applyEdits } from '../edits/apply.ts';
import { emptyProject } from '../project/parse.ts';
import { projectProblems } from '../project/problems.ts';
import { allNodes } from '../project/tree.ts';
import { tableOfRecords } from '../query/data-table.ts';
import { addDatasetEdits, describeColumns } from '../starters/add-dataset.ts';
import { dashboardOf } from './dashboard-of.ts';

function widgetsOf(records) {
  const nodes = allNodes(dashboardOf(tableOfRecords(records), 'Test').root);
  const of = (type) => nodes.filter((node) => node.type === type).map(({ props }) => props);
  const summed = [...of('Metric'), ...of('Chart')].filter(({ aggregate }) => aggregate === 'sum');
  return { of, summed: new Set(summed.flatMap(({ column, y }) => column ?? y)) };
}

const times = (count: number, make) => Array.from({ length: count }, (_, at) => make(at));
const day = (at: number) => new Date(Date.UTC(2024, 0, 1 + at)).toISOString().slice(0, 10);

it('gives orders their totals, a trend, a breakdown, filters and a table', () => {
  const { of } = widgetsOf(
    times(700, (at) => ({
      day: day(at),
      region: ['North', 'South', 'East'][at % 3],
      revenue: (at * 37) % 500,
    })),
  );
  expect(of('Metric')[0]).toMatchObject({ column: 'revenue', aggregate: 'sum' });
  expect(of('Chart').slice(0, 2)).toMatchObject([
    { x: 'day', y: 'revenue', timeUnit: 'month' },
    { x: 'region', y: 'revenue', chart: 'bar' },
  ]);
  expect(of('Filter').map(({ input }) => input)).toEqual(['dateRange', 'select', 'search']);
  expect(of('Table')).toHaveLength(1);
});

it.each([
  ['customerId', (at) => (at * 7919) % 1000],
  ['Postal Code', (at) => 10_000 + ((at * 7919) % 80_000)],
  ['ticket', (at) => at + 1],
  ['M3', (at) => (at * 53) % 251],
  ['Account type', (at) => (at % 7) * 15],
  ['Year', (at) => 1990 + (at % 30)],
  ['founded', (at) => 1900 + ((at * 7) % 120)],
  ['month', (at) => 1 + (at % 12)],
  ['conversion_rate', (at) => (at * 13) % 100],
  ['Unit price', (at) => (at * 13) % 900],
  ['Age', (at) => (at * 13) % 90],
  ['Latitude', (at) => (at * 13) % 90],
  ['reading', (at) => 20 + (at % 17) / 10],
])('does not add up %s', (name, value) => {
  const { summed } = widgetsOf(
    times(120, (at) => ({ team: `Team ${at % 4}`, [name]: value(at), units: (at * 31) % 70 })),
  );
  expect([...summed]).toEqual(['units']);
});

it('draws a column for each year as one trend, oldest first', () => {
  const { of } = widgetsOf(
    times(30, (at) => ({
      shop: `Shop ${at}`,
      'Sales 2023': at * 9,
      'Sales 2021': at * 7,
      'Sales 2022': at * 8,
    })),
  );
  expect(of('Chart')[0]).toMatchObject({ y: ['Sales 2021', 'Sales 2022', 'Sales 2023'], aggregate: 'sum' });
  expect(of('Metric')[0].column).toBe('Sales 2023');
});

it('leaves a row of totals out, and adds nothing up in a statement with subtotals', () => {
  const lines = [
    ['Rent', 4100],
    ['Wages', 9300],
    ['Power', 700],
  ];
  const tableOf = (rows) => widgetsOf(rows.map(([item, cost]) => ({ item, cost })));

  expect(tableOf([...lines, ['Total', 14_100]]).of('Metric')[0]).toMatchObject({
    aggregate: 'sum',
    where: [{ column: 'item', op: 'notEquals', value: ['Total'] }],
  });
  const statement = tableOf([
    ...lines,
    ['Running', 14_100],
    ['Ads', 2500],
    ['Fairs', 3200],
    ['Selling', 5700],
  ]);
  expect(statement.of('Metric').map(({ aggregate }) => aggregate)).not.toContain('sum');
});

it('makes a view that can ship from any table', () => {
  const cell = fc.oneof(
    fc.integer(),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.string(),
    fc.boolean(),
    fc.constant(null),
    fc.nat(900).map(day),
  );
  const names = fc.uniqueArray(
    fc.constantFrom(
      'id',
      'Year',
      'total',
      'search',
      '名前',
      '2020',
      '2021',
      '2022',
      'rate',
      '{{x}}',
      'constructor',
    ),
    { minLength: 1 },
  );
  const records = names.chain((keys) =>
    fc.array(fc.record(Object.fromEntries(keys.map((key) => [key, cell]))), { minLength: 1, maxLength: 40 }),
  );

  fc.assert(
    fc.property(records, (rows) => {
      const table = tableOfRecords(rows);
      const { edits } = addDatasetEdits(
        emptyProject(),
        { name: 'Any', columns: describeColumns(table), rows },
        dashboardOf(table, 'Any'),
      );
      expect(projectProblems(applyEdits(emptyProject(), edits))).toEqual([]);
    }),
    { seed: 4, numRuns: 150 },
  );
});

it('draws a log of one day in finer steps than days, with no filter of days', () => {
  const { of } = widgetsOf(
    times(200, (at) => ({ at: new Date(at * 9000).toISOString().slice(0, 19), duration: at % 50 })),
  );
  expect(of('Chart')[0].title).toBe('Average duration over time');
  expect(of('Chart')[0].timeUnit).toBeUndefined();
  expect(of('Filter').map(({ input }) => input)).not.toContain('dateRange');
});

it('ranks nobody by a rating that many share', () => {
  const { of } = widgetsOf(times(100, (at) => ({ name: `Person ${at}`, rating: 1 + (at % 5) })));
  expect(of('Chart').filter(({ top }) => top)).toEqual([]);
});

it('puts the largest spending first when it is negative, and words a nested name', () => {
  const { of } = widgetsOf(times(100, (at) => ({ 'payee.town': `Town ${at % 20}`, amount: -1 - at })));
  expect(of('Chart')[0]).toMatchObject({ title: 'Amount by payee town', sort: 'valueAscending', top: 10 });
});
