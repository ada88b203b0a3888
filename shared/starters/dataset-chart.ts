import { chartTitle } from '../chart/chart-title.ts';
import { isAmount, suggestColumns } from '../chart/suggest-columns.ts';
import { unitFormat } from '../planner/unit-format.ts';
import type { Dataset, PropsOf } from '../project/schema.ts';

type Column = Dataset['columns'][number];
type Props = PropsOf<'Chart'>;

const USUAL_TOP = 12;

/** Removes all that a chart says about its data. */
export const NO_DATA: Partial<Props> = Object.fromEntries(
  'dataset where rows name sample x y series facet aggregate timeUnit top sort bins xTitle yTitle format currency'
    .split(' ')
    .map((prop) => [prop, undefined]),
);

/** A chart that a column makes by itself: its counts, or its values over dates or categories. */
export function firstChart(column: Column, columns: Column[]): Props {
  const isValues = column.type === 'number';
  const x = isValues
    ? (columns.find(({ type }) => type === 'date') ?? columns.find(({ values }) => values))
    : column;
  const props: Props = x
    ? { x: x.name, ...axisProps(x), ...(isValues ? valueProps(column) : { aggregate: 'count' }) }
    : { chart: 'histogram', x: column.name, ...unitFormat(column.unit) };
  return { title: chartTitle(props), ...props };
}

/** The column that a first chart of a table is best made of. */
export function mainColumn(columns: Column[]): Column | undefined {
  const [measure] = suggestColumns({ columns, rows: [] }).y;
  const amounts = columns.filter((column) => column.type === 'number' && isAmount(column));
  return (
    amounts.find(({ unit }) => unit) ??
    amounts[0] ??
    columns.find(({ name }) => name === measure) ??
    columns[0]
  );
}

/** Dates are grouped by month and drawn as a line, and categories as bars, the highest of them. */
export function axisProps({ type, values }: Column): Pick<Props, 'chart' | 'timeUnit' | 'sort' | 'top'> {
  if (type === 'date') return { chart: 'line', timeUnit: 'month' };
  if (type === 'number') return { chart: 'bar' };
  return {
    chart: 'bar',
    sort: 'value',
    ...((values?.length ?? Infinity) > USUAL_TOP + 1 && { top: USUAL_TOP }),
  };
}

/** Amounts are added up, and anything else is averaged. */
export function usualAggregate(column: Column): 'sum' | 'mean' {
  return isAmount(column) ? 'sum' : 'mean';
}

/** The changes that a new kind calls for: a scatter or histogram takes numbers where the others take labels. */
export function kindChanges(props: Props, columns: Column[], chart: Props['chart']): Partial<Props> {
  const numbers = columns.filter(({ type }) => type === 'number');
  const drawn = [props.y ?? [], props.x ?? []]
    .flat()
    .flatMap((name) => numbers.filter((column) => column.name === name));
  const [main, second] = new Set([...drawn, ...numbers]);
  const plain = {
    chart,
    aggregate: undefined,
    timeUnit: undefined,
    sort: undefined,
    top: undefined,
    xTitle: undefined,
    yTitle: undefined,
  };

  if (!main || chart === props.chart) return { chart };
  if (chart === 'histogram') return { ...plain, x: main.name, y: undefined };
  if (chart === 'scatter') return second ? { ...plain, x: second.name, y: main.name } : { chart };
  if (props.chart !== 'histogram' && (props.chart !== 'scatter' || drawn.length < 2)) return { chart };

  const { title: _, ...first } = firstChart(main, columns);
  return first.y
    ? { ...plain, ...first, chart }
    : { chart, x: (second ?? main).name, y: main.name, aggregate: second ? 'mean' : 'count' };
}

function valueProps(column: Column): Partial<Props> {
  return { y: column.name, aggregate: usualAggregate(column), ...unitFormat(column.unit) };
}
