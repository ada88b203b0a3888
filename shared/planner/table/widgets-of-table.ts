import { columnTitle } from '../../chart/column-title.ts';
import { toNumber } from '../../chart/read-rows.ts';
import { distinct, isAmount, suggestColumns } from '../../chart/suggest-columns.ts';
import { type Aggregate, aggregate as combineCells } from '../../query/aggregate.ts';
import type { Widget } from '../../starters/drafts.ts';
import type { Column } from '../../table/read-column.ts';
import type { Table } from '../../table/read-table.ts';
import { toLabel } from '../phrase.ts';
import type { Remarks } from '../remarks.ts';
import { unitFormat } from '../unit-format.ts';
import { chartOfTable } from './chart-of-table.ts';
import { readQuery } from './read-query.ts';

const AGGREGATE_NAMES: Record<Aggregate, string> = {
  sum: 'Total',
  mean: 'Average',
  median: 'Median',
  min: 'Lowest',
  max: 'Highest',
  count: 'Count',
};
const MOST_CATEGORIES = 12;

/** A figure worked out from the table: `total sales`, `number of orders`. */
export function metricOfTable(phrase: string, table: Table, remarks: Remarks): Widget | undefined {
  const { mentions, aggregate, unused } = readQuery(phrase, table);
  const column = mentions[0]?.column;
  const title = toLabel(phrase);
  // "Sales in Spain" must not show the total of all rows under that title.
  if (unused.length > 0 || mentions.length > 1) return undefined;

  if (column?.type === 'number')
    return metricOf(column, table, aggregate === 'count' ? 'sum' : aggregate, title);
  if (column)
    return {
      type: 'Metric',
      props: { title, value: distinct(table, [column.name]), label: 'Different values' },
    };
  if (aggregate !== 'count') return undefined;
  remarks.notes.push(`“${title}” counts the rows.`);
  return { type: 'Metric', props: { title, value: table.rows.length } };
}

/** The values of a column, ranked by a measure or by how often they occur: `top 5 products by sales`. */
export function listOfTable(phrase: string, length: number, table: Table): Widget | undefined {
  const { mentions, aggregate } = readQuery(phrase, table);
  const named = mentions.map(({ column }) => column);
  const category = named.find(({ type }) => type !== 'number');
  const measure = named.find(({ type }) => type === 'number');
  if (!category || /\b(?:recent|latest|upcoming)\b/i.test(phrase)) return undefined;

  const groups = new Map<string, (number | null)[]>();
  for (const row of table.rows) {
    const label = String(row[category.name] ?? '').slice(0, 200);
    const values = groups.get(label) ?? [];
    values.push(measure ? toNumber(row[measure.name]) : 1);
    if (label) groups.set(label, values);
  }

  const how = measure ? (aggregate ?? usualAggregate(measure)) : 'count';
  const order = /\b(?:bottom|worst)\b/i.test(phrase) ? -1 : 1;
  const items = [...groups].map(([label, values]) => ({ label, value: combine(values, how) }));
  items.sort((a, b) => order * ((b.value ?? 0) - (a.value ?? 0)));
  return { type: 'List', props: { title: toLabel(phrase), items: items.slice(0, length) } };
}

/** A first look at a table: its size, its main measures, and charts of them. */
export function overviewOf(table: Table, remarks: Remarks): Widget[] {
  const { x, y } = suggestColumns(table);
  const measures = table.columns.filter(({ name }) => y.includes(name)).slice(0, 3);
  const category = table.columns.find(
    ({ name, type }) =>
      type === 'text' &&
      name !== x &&
      distinct(table, [name]) > 1 &&
      distinct(table, [name]) <= MOST_CATEGORIES,
  );
  const charts = ['', ...(category ? [`${y[0] ?? 'count'} by ${category.name}`] : [])].flatMap(
    (phrase) => chartOfTable(phrase, {}, table, { notes: [], unused: [] }) ?? [],
  );

  remarks.notes.push('No widgets were named, so they are chosen from the columns of the data.');
  return [
    { type: 'Metric', props: { title: 'Rows', value: table.rows.length } },
    ...measures.map((column) => metricOf(column, table)),
    ...charts.map(({ title, props }): Widget => ({ type: 'Chart', props: { title, ...props } })),
  ];
}

function metricOf(
  column: Column,
  { rows }: Table,
  asked?: Aggregate,
  title = columnTitle(column.name),
): Widget {
  const how = asked ?? usualAggregate(column);
  const value =
    combine(
      rows.map((row) => toNumber(row[column.name])),
      how,
    ) ?? 'No values';
  return {
    type: 'Metric',
    props: { title, value, ...(!asked && { label: AGGREGATE_NAMES[how] }), ...unitFormat(column.unit) },
  };
}

function usualAggregate(column: Column): Aggregate {
  return isAmount(column) ? 'sum' : 'mean';
}

function combine(values: (number | null)[], how: Aggregate): number | null {
  const value =
    how === 'count'
      ? values.filter((each) => each !== null).length
      : combineCells(values, [...values.keys()], how);
  // A sum can overflow, and JSON has no infinity.
  return Number.isFinite(value) ? value : null;
}
