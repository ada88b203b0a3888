import { isRound } from '#shared/chart/chart-query.ts';
import { drawRows } from '#shared/chart/draw-rows.ts';
import { toNumber } from '#shared/chart/read-rows.ts';
import { formatFor, suggestGrouping, suggestKind, suggestWording } from '#shared/chart/suggest.ts';
import { type Columns, suggestColumns } from '#shared/chart/suggest-columns.ts';
import { means } from '#shared/dashboard/column-words.ts';
import { kindChanges, usualAggregate } from '#shared/starters/dataset-chart.ts';
import { type Lists, readLists } from '#shared/table/read-lists.ts';
import type { Table } from '#shared/table/read-table.ts';
import type { ChartProps } from './chart-draft.ts';

/** Props to set. One that is present but undefined is removed. */
export type Changes = Partial<ChartProps>;

const UNGROUPED = { series: undefined, facet: undefined, aggregate: undefined, timeUnit: undefined };

/** The columns that a chart's props name. */
export function columnsOf({ x = '', y, series }: ChartProps): Columns {
  return { x, y: [y ?? []].flat(), series };
}

/** Columns as props. */
export function columnProps({ x, y, series }: Columns): Changes {
  return { x: x || undefined, y: y.length > 1 ? y : y[0], series };
}

/** A first chart of a new table. A line or pie that the user chose beforehand stays. */
export function forNewTable(props: ChartProps, table: Table, keepKind: boolean): Changes {
  const columns = suggestColumns(table);
  const grouping = suggestGrouping(table, columns);
  return {
    rows: table.rows,
    top: undefined,
    sort: undefined,
    ...UNGROUPED,
    ...columnProps(columns),
    ...grouping,
    ...suggestWording(table, columns, grouping),
    chart: keepKind ? props.chart : suggestKind(table, columns, grouping),
  };
}

/**
 * A change of columns, grouping or rows, with all that follows from it. A setting that is still as
 * it was suggested takes the new suggestion; one that the user chose stays.
 */
export function withSuggestions(props: ChartProps, before: Table, after: Table, change: Changes): Changes {
  const [old, next] = [columnsOf(props), columnsOf({ ...props, ...change })];
  const keepsUnit = props.timeUnit !== suggestGrouping(before, old).timeUnit || 'timeUnit' in change;
  const unit = keepsUnit ? { timeUnit: { ...props, ...change }.timeUnit } : undefined;
  const grouping = {
    ...follow(props, suggestGrouping(before, old, props), suggestGrouping(after, next, unit)),
    ...change,
  };

  const grouped = { ...props, ...grouping };
  const kind = follow(
    props,
    { chart: suggestKind(before, old, props) },
    { chart: suggestKind(after, next, grouped) },
  );
  const wording = follow(props, suggestWording(before, old, props), suggestWording(after, next, grouped));
  return { ...grouping, ...kind, ...wording, ...change };
}

/** What follows from a new first column of values: its format, and whether it is added up or averaged. */
export function valueChanges(props: ChartProps, table: Table | undefined, change: Changes): Changes {
  const mainOf = (of: ChartProps) => (of.chart === 'histogram' ? of.x : columnsOf(of).y[0]);
  const name = mainOf({ ...props, ...change });
  const column = table?.columns.find((each) => each.name === name);
  if (!column || name === mainOf(props)) return {};
  return {
    ...formatFor(column.unit),
    yTitle: undefined,
    ...(props.aggregate && { aggregate: usualAggregate(column) }),
  };
}

/** What follows from a new kind. A pie that stayed split would show its first series alone. */
export function forKind(props: ChartProps, { columns }: Table, chart: ChartProps['chart']): Changes {
  const idsLast = columns.toSorted((a, b) => Number(means(a.name, 'id')) - Number(means(b.name, 'id')));
  const changes = kindChanges(props, chart === 'scatter' ? idsLast : columns, chart);
  return isRound(chart) && props.series ? { ...changes, series: undefined } : changes;
}

/** Groups dates by a unit, or stops doing so. Rows are combined only while some share a label. */
export function groupedBy(props: ChartProps, table: Table, timeUnit: ChartProps['timeUnit']): Changes {
  const { aggregate } = suggestGrouping(table, columnsOf(props), { timeUnit });
  return { timeUnit, aggregate: aggregate && (props.aggregate ?? aggregate) };
}

/** The rows of typed lists. The format follows a currency or percent sign as it comes and goes. */
export function forLists(props: ChartProps, before: Lists, after: Lists): Changes {
  const [x, y] = [String(props.x), String(props.y)];
  const { pairs, unit } = readLists(after);
  const rows = pairs.map(({ label, value }) => ({ [x]: label, [y]: value }));
  return { rows, ...(unit !== readLists(before).unit && formatFor(unit)) };
}

/** What a table's chart now shows of its first series, as plain labels and values. */
export function asPairs(props: ChartProps): Changes {
  const data = drawRows({ ...props, chart: 'bar' });
  const { labels = [], series = [] } = ('panels' in data && data.panels[0]) || {};
  const rows = labels.map((label, place) => ({ label, value: toNumber(series[0]?.values[place]) }));
  return { rows, x: 'label', y: 'value', ...UNGROUPED };
}

function follow(props: ChartProps, before: Changes, after: Changes): Changes {
  const keys = Object.keys({ ...before, ...after });
  const untouched = keys.filter((key) => Reflect.get(props, key) === Reflect.get(before, key));
  return Object.fromEntries(untouched.map((key) => [key, Reflect.get(after, key)]));
}
