import type { PropsOf } from '../project/schema.ts';
import { type DataTable, type RowSet, recordsOf } from '../query/data-table.ts';
import { type ChartData, chartData } from './chart-data.ts';
import type { Problem } from './read-rows.ts';

/** All that a chart needs in order to draw, as plain JSON. */
export type Drawable = ChartData;

/** What a chart of some rows shows, in at most about `mostValues` numbers. */
export function drawTable(
  table: DataTable,
  rows: RowSet,
  props: PropsOf<'Chart'>,
  mostValues: number,
): Drawable | Problem {
  const data = chartData({ ...props, rows: recordsOf(table, rows) });
  const isTooLong = 'labels' in data && data.labels.length * data.series.length > mostValues;
  return isTooLong ? { problem: 'There are too many values to draw. Combine the rows.' } : data;
}
