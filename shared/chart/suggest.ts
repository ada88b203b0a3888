import type { PropsOf } from '../project/schema.ts';
import type { Aggregate } from '../query/aggregate.ts';
import { monthNumber } from '../table/parse-date.ts';
import type { Table } from '../table/read-table.ts';
import { columnPhrase, columnTitle } from './column-title.ts';
import { type Columns, distinct, isAmount } from './suggest-columns.ts';
import { DAY, grainOf, parseTime, startOf } from './time.ts';

type Props = PropsOf<'Chart'>;
export type Grouping = Pick<Props, 'aggregate' | 'timeUnit'>;

const MOST_BARS = 62;
const COMBINED: Record<Aggregate, string> = {
  sum: 'total',
  mean: 'average',
  median: 'median',
  min: 'lowest',
  max: 'highest',
  count: 'count',
};

/** How to group and combine rows so that they are few enough to read. `given` settles the unit of time. */
export function suggestGrouping(table: Table, { x, y, series }: Columns, given?: Grouping): Grouping {
  const repeats = distinct(table, series ? [x, series] : [x]) < table.rows.length;
  const timeUnit = given ? given.timeUnit : unitFor(timesOf(table, x));
  if (y.length === 0) return { timeUnit, aggregate: 'count' };
  if (!timeUnit && !repeats) return {};
  return { timeUnit, aggregate: chosen(table, y).every(isAmount) ? 'sum' : 'mean' };
}

/** Bars for amounts and for categories; a line for a level that moves through time. */
export function suggestKind(table: Table, { x, y, series }: Columns, { timeUnit }: Grouping): Props['chart'] {
  const times = timesOf(table, x);
  const isNumber = chosen(table, [x])[0]?.type === 'number';
  const inOrder = times.length > 0 || isNumber || table.rows.every((row) => monthNumber(String(row[x])));
  const points = timeUnit ? new Set(times.map((time) => startOf(time, timeUnit))).size : distinct(table, [x]);
  if (!inOrder || points < 5) return 'bar';

  const lines = series ? distinct(table, [series]) : y.length;
  const few = lines > 1 ? points * lines <= 24 : points <= MOST_BARS;
  return few && chosen(table, y).every(isAmount) ? 'bar' : 'line';
}

/** A title, axis titles and a number format that say what is drawn. */
export function suggestWording(
  table: Table,
  { x, y }: Columns,
  { aggregate, timeUnit }: Grouping,
): Pick<Props, 'title' | 'xTitle' | 'yTitle' | 'format' | 'currency'> {
  const counting = aggregate === 'count';
  const isNamed = (name: string) => !/^Column \d+$|^\d+$/.test(name);
  const names = y.every(isNamed) ? y.map(columnTitle) : [];
  const subject = counting ? 'Count' : listed(names);
  const by = timeUnit ?? (isNamed(x) ? columnPhrase(x) : '');

  const period = timeUnit && (timeUnit === 'day' ? 'daily' : `${timeUnit}ly`);
  const combined = aggregate && columnTitle([period, COMBINED[aggregate]].filter(Boolean).join('_'));
  const units = new Set(counting ? [] : chosen(table, y).map(({ unit }) => unit));
  const [unit] = units.size === 1 ? units : [];

  return {
    title: subject && by ? `${subject} by ${by}` : subject || undefined,
    // Dates and names explain themselves. Bare numbers do not.
    xTitle:
      chosen(table, [x])[0]?.type === 'number' && isNamed(x) && by !== 'year' ? columnTitle(x) : undefined,
    yTitle: combined ?? (names.length === 1 ? names[0] : undefined),
    ...formatFor(unit),
  };
}

/** The format that shows numbers in the unit that they were written in. */
export function formatFor(unit?: string): Pick<Props, 'format' | 'currency'> {
  if (!unit) return { format: undefined, currency: undefined };
  return unit === '%' ? { format: 'percent', currency: undefined } : { format: 'currency', currency: unit };
}

function unitFor(times: number[]): Props['timeUnit'] {
  if (new Set(times).size <= MOST_BARS) return undefined;
  const days = (Math.max(...times) - Math.min(...times)) / DAY;
  const grain = grainOf(times);

  if (grain === 'year' || days < 7) return undefined;
  if (days > 20 * 366) return 'year';
  if (grain === 'month') return undefined;
  if (days <= MOST_BARS) return 'day';
  return days < 180 ? 'week' : 'month';
}

function timesOf(table: Table, x: string): number[] {
  if (chosen(table, [x])[0]?.type !== 'date') return [];
  return table.rows.flatMap((row) => parseTime(String(row[x])) ?? []);
}

function chosen({ columns }: Table, names: string[]) {
  return columns.filter(({ name }) => names.includes(name));
}

function listed(names: string[]): string {
  const words = names.map((name, index) => (index > 0 ? columnPhrase(name) : name));
  return new Intl.ListFormat('en-GB').format(words);
}
