import type { PropsOf } from '../project/schema.ts';
import type { DataTable } from '../query/data-table.ts';
import { DRAFT_DATASET as dataset } from '../starters/add-dataset.ts';
import type { DraftNode, DraftView } from '../starters/draft.ts';
import { slug, uniqueName } from '../text/names.ts';
import { FEW_ROWS } from './chart-values.ts';
import { chartsOf } from './charts.ts';
import { formatOf, titleOf } from './measuring.ts';
import { metricsOf } from './metrics.ts';
import type { Profile } from './profile.ts';
import { type Shape, shapeOf } from './shape.ts';
import { dayCount } from './trends.ts';

const MOST_FILTERS = 3;
const MOST_OPTIONS = 300;
const MOST_TABLE_COLUMNS = 10;

/** A first dashboard of a table, worked out with no model: filters, figures, charts and the rows. */
export function dashboardOf(table: DataTable, title: string): DraftView {
  return dashboardOfShape(shapeOf(table), title);
}

/** The same for a table whose shape is known. */
export function dashboardOfShape(shape: Shape, title: string): DraftView {
  const children: DraftNode[] = [
    { type: 'Stack', props: { direction: 'horizontal', align: 'end' }, children: filtersOf(shape) },
    { type: 'Grid', props: {}, children: [...metricsOf(shape), ...chartsOf(shape)] },
    { type: 'Table', props: tableOf(shape) },
  ];
  return { kind: 'dashboard', title, root: { type: 'Page', props: {}, children } };
}

function filtersOf({ time, categories, label, measures, rows }: Shape): DraftNode[] {
  const names = new Set(['search']);
  function filter(column: Profile, input: PropsOf<'Filter'>['input']): DraftNode {
    const name = uniqueName(slug(column.name, 'filter'), names);
    names.add(name);
    return { type: 'Filter', props: { dataset, label: titleOf(column), input, column: column.name, name } };
  }

  const choices = [
    ...categories,
    ...(label && label.values.length <= MOST_OPTIONS && categories.length < 2 ? [label] : []),
  ];
  const filters = [
    ...(time && dayCount(time) > 1 ? [filter(time, time.role === 'date' ? 'dateRange' : 'numberRange')] : []),
    ...choices.map((column) => filter(column, 'select')),
  ].slice(0, MOST_FILTERS);
  if (filters.length === 0 && measures[0] && rows > 1) filters.push(filter(measures[0], 'numberRange'));
  return [
    ...filters,
    { type: 'Filter', props: { dataset, label: 'Search', input: 'search', name: 'search' } },
  ];
}

/** The rows, by their most telling columns and in a useful order. */
export function tableOf({
  columns,
  time,
  label,
  categories,
  measures,
  periods,
  canSum,
  rows,
}: Shape): PropsOf<'Table'> {
  const [id] = columns.filter(({ role }) => role === 'id');
  const wanted = [
    time,
    label,
    categories[0],
    ...measures.slice(0, 1),
    ...(periods[0]?.slice(-5).reverse() ?? []),
    ...measures.slice(1, 3),
    id,
    ...categories.slice(1, 4),
    ...measures,
    ...columns.filter(({ role }) => role !== 'other'),
  ];
  // Of many columns only the first few are in sight, so the most telling come first.
  const chosen =
    columns.length <= MOST_TABLE_COLUMNS
      ? columns
      : [...new Set(wanted.filter((each) => each !== undefined))].slice(0, MOST_TABLE_COLUMNS);
  // A short table, or a statement, has an order of its own.
  const by = time ?? (canSum && rows > FEW_ROWS && measures[0]?.role === 'amount' ? measures[0] : undefined);
  const order = by && { sort: by.name, descending: true };
  return { dataset, title: 'Rows', columns: chosen.map(shownColumn), ...order, download: true };
}

/** A column as a table shows it. An id or a year gets no separator of thousands. */
export function shownColumn(column: Profile): NonNullable<PropsOf<'Table'>['columns']>[number] {
  if (column.type !== 'number') return { name: column.name };
  return {
    name: column.name,
    ...(['id', 'year'].includes(column.role) ? { format: 'text' } : formatOf(column)),
  };
}
