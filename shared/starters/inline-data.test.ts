import { expect, test } from 'vitest';
import { dashboardOf } from '../dashboard/dashboard-of.ts';
import { LIMITS } from '../limits.ts';
import { projectProblems } from '../project/problems.ts';
import { tableOfRecords } from '../query/data-table.ts';
import { SALES_ROWS } from '../testing/sales.ts';
import { projectFromDraft } from './add-view.ts';
import type { DraftNode } from './draft.ts';
import { withInlineRows } from './inline-data.ts';

const SALES = tableOfRecords(SALES_ROWS);
const dataset = 'sales';
const where = [{ column: 'Region', op: 'equals', value: 'North' } as const];

function inline(children: DraftNode[], table = SALES) {
  const root: DraftNode = { type: 'Page', props: {}, children };
  const { draft, notes } = withInlineRows({ kind: 'dashboard', title: 'Shop', root }, table);
  return { props: draft.root.children?.map(({ props }) => props), notes };
}

test('a chart keeps the columns that it draws, of the rows that pass', () => {
  const props = { chart: 'bar', x: 'Item', y: 'Amount' } as const;
  const rows = [
    { Item: 'Lamp', Amount: 100 },
    { Item: 'Desk', Amount: 200 },
  ];
  expect(inline([{ type: 'Chart', props: { ...props, dataset, where } }])).toEqual({
    props: [{ ...props, rows, name: 'chart' }],
    notes: [],
  });
});

test('a metric gets its value, and a name of its own', () => {
  const { props } = inline([
    { type: 'Metric', props: { title: 'Sold', value: 1, name: 'sold' } },
    { type: 'Metric', props: { title: 'Sold', dataset, where, column: 'Amount' } },
    { type: 'Metric', props: { title: 'Rows', dataset } },
  ]);
  expect(props).toEqual([
    { title: 'Sold', value: 1, name: 'sold' },
    { title: 'Sold', value: 300, name: 'sold_2' },
    { title: 'Rows', value: 4, name: 'rows' },
  ]);
});

test('a table gets its rows, and its columns keep their units', () => {
  const table = tableOfRecords(SALES_ROWS, [{ name: 'Amount', type: 'number', unit: 'EUR' }]);
  expect(inline([{ type: 'Table', props: { dataset, sort: 'Amount' } }], table).props).toMatchObject([
    {
      columns: [{ name: 'Amount', format: 'currency', currency: 'EUR' }],
      rows: [50, 100, 200, 250].map((Amount) => ({ Amount })),
    },
  ]);
});

test('a widget of a missing column is left out, with the cause', () => {
  expect(inline([{ type: 'Metric', props: { title: 'Tax', dataset, column: 'VAT' } }])).toEqual({
    props: [],
    notes: [expect.stringContaining('“Tax” is left out. There is no column “VAT”.')],
  });
});

test('says when there are more rows than a view holds', () => {
  const table = tableOfRecords(Array.from({ length: LIMITS.typedRows + 1 }, (_, n) => ({ n })));
  const { notes } = inline([{ type: 'Chart', props: { dataset, chart: 'histogram', x: 'n' } }], table);
  expect(notes).toEqual([expect.stringContaining('first 5000 of 5001 rows')]);
});

test('the automatic dashboard ships without its dataset, less its filters', () => {
  const { draft, notes } = withInlineRows(dashboardOf(SALES, 'Shop'), SALES);
  expect(projectProblems(projectFromDraft(draft))).toEqual([]);
  expect(draft.root.children?.map(({ type }) => type)).toEqual(['Grid', 'Table']);
  expect(notes).toEqual(['Filters need a dataset, so they are left out.']);
});
