import type { Cell, RowSet } from '../query/data-table.ts';
import type { Panel } from './chart-data.ts';
import { type Job, panelsOf } from './splits.ts';

/** A dot for each row. Undefined unless the chart is a scatter of rows as they are, with numbers for `x`. */
export function scatterPanels(job: Job): Panel[] | undefined {
  const { query, notes, measures, cellsOf } = job;
  if (query.chart !== 'scatter' || query.aggregate) return undefined;

  const xs = cellsOf(query.x);
  const isNumber = (cells: Cell[]) => (row: number) => typeof cells[row] === 'number';
  const placed = job.rows.filter(isNumber(xs));
  if (placed.length * 2 <= job.rows.filter((row) => xs[row] !== null).length) return undefined;

  const columns = measures.map(cellsOf);
  const whole = placed.filter((row) => columns.some((cells) => typeof cells[row] === 'number'));
  if (whole.length < job.rows.length)
    notes.push(
      `Left out, a number is missing: ${job.rows.length - whole.length} of ${job.rows.length} rows.`,
    );

  const most = job.room * job.facets.entries.length * job.groups.entries.length;
  const shown = whole.length > most ? sample(whole, most, [xs, ...columns]) : whole;
  if (shown !== whole)
    notes.push(`Showing a sample of ${shown.length} of ${whole.length} rows, with the extremes.`);

  const parts = job.divide(shown);
  return panelsOf(job, { labels: [] }, (part, cells = []) => {
    const rows = (parts[part] ?? []).filter(isNumber(cells));
    return { xs: rows.map((row) => Number(xs[row])), values: rows.map((row) => Number(cells[row])) };
  });
}

/** Rows from all over the table, and those that set the ends of the axes. */
function sample(rows: RowSet, most: number, columns: Cell[][]): RowSet {
  const extremes = columns.flatMap((cells) =>
    [1, -1].map((sign) => {
      const size = (row: number) => (typeof cells[row] === 'number' ? sign * cells[row] : -Infinity);
      return rows.reduce((a, b) => (size(b) > size(a) ? b : a));
    }),
  );
  // Even steps could keep time with a pattern in the rows. Steps of the golden ratio keep time with none.
  const spread = Array.from(
    { length: most - extremes.length },
    (_, at) => rows[Math.floor(((at * 0.6180339887) % 1) * rows.length)] ?? 0,
  );
  return [...new Set([...spread, ...extremes])];
}
