import { isAmount } from '../../chart/suggest-columns.ts';
import type { Aggregate } from '../../query/aggregate.ts';
import { DRAFT_DATASET as dataset } from '../../starters/add-dataset.ts';
import type { Widget } from '../../starters/drafts.ts';
import type { Column } from '../../table/read-column.ts';
import type { Table } from '../../table/read-table.ts';
import { toLabel } from '../phrase.ts';
import type { Remarks } from '../remarks.ts';
import { unitFormat } from '../unit-format.ts';
import { readQuery } from './read-query.ts';

const AGGREGATE_NAMES: Record<Aggregate, string> = {
  sum: 'Total',
  mean: 'Average',
  median: 'Median',
  min: 'Lowest',
  max: 'Highest',
  count: 'Count',
};

/** A figure worked out from the table: `total sales`, `number of orders`. */
export function metricOfTable(phrase: string, table: Table, remarks: Remarks): Widget | undefined {
  const { mentions, aggregate, unused } = readQuery(phrase, table);
  const column = mentions[0]?.column;
  const title = toLabel(phrase);
  // "Sales in Spain" must not show the total of all rows under that title.
  if (unused.length > 0 || mentions.length > 1) return undefined;

  if (column?.type === 'number') return metricOf(column, aggregate === 'count' ? 'sum' : aggregate, title);
  if (column)
    return {
      type: 'Metric',
      props: { title, dataset, column: column.name, aggregate: 'distinct', label: 'Different values' },
    };
  if (aggregate !== 'count') return undefined;
  remarks.notes.push(`“${title}” counts the rows.`);
  return { type: 'Metric', props: { title, dataset, aggregate: 'count' } };
}

/** The values of a column, ranked by a measure or by how often they occur: `top 5 products by sales`. */
export function listOfTable(phrase: string, length: number, table: Table): Widget | undefined {
  const { mentions, aggregate: asked } = readQuery(phrase, table);
  const named = mentions.map(({ column }) => column);
  const category = named.find(({ type }) => type !== 'number');
  const measure = named.find(({ type }) => type === 'number');
  if (!category || /\b(?:recent|latest|upcoming)\b/i.test(phrase)) return undefined;

  const aggregate = measure ? (asked ?? usualAggregate(measure)) : 'count';
  const sort = /\b(?:bottom|worst)\b/i.test(phrase) ? 'valueAscending' : 'value';
  const ranking = { aggregate, sort, top: length, other: false, horizontal: true } as const;
  const drawn = { dataset, x: category.name, ...(measure && { y: measure.name }) };
  return { type: 'Chart', props: { title: toLabel(phrase), chart: 'bar', ...drawn, ...ranking } };
}

function metricOf(column: Column, asked: Aggregate | undefined, title: string): Widget {
  const aggregate = asked ?? usualAggregate(column);
  const label = !asked && { label: AGGREGATE_NAMES[aggregate] };
  return {
    type: 'Metric',
    props: { title, dataset, column: column.name, aggregate, ...label, ...unitFormat(column.unit) },
  };
}

function usualAggregate(column: Column): Aggregate {
  return isAmount(column) ? 'sum' : 'mean';
}
