import { allRows } from '../query/data-table.ts';
import type { ChartData, Problem } from './chart-data.ts';
import { chartQuery, type DataProps } from './chart-query.ts';
import { drawTable } from './draw-table.ts';
import { readRows } from './read-rows.ts';

/** Nothing is sent anywhere, so the limit is only what a browser draws without delay. */
const MOST_VALUES = 20_000;

/** What a chart of typed-in or passed rows shows, or why it cannot. */
export function drawRows(props: DataProps): ChartData | Problem {
  const read = readRows(props.rows, chartQuery(props));
  return 'problem' in read
    ? read
    : drawTable(read.table, allRows(read.table), props, MOST_VALUES, read.notes);
}
