import { isBlank, isObject, type JsonObject, toText } from '../json.ts';
import type { Cell, Column, DataTable } from '../query/data-table.ts';
import type { Problem } from './chart-data.ts';
import type { ChartQuery } from './chart-query.ts';

/** Rows that were typed in or passed, as a table of the columns that a chart names. */
export function readRows(rows: unknown, query: ChartQuery): { table: DataTable; notes: string[] } | Problem {
  if (isBlank(rows)) return { problem: 'No data to show.' };

  const { x, ys, series, facet } = query;
  const needed = [...new Set([x, ...ys, series, facet])].filter(Boolean);
  const records = Array.isArray(rows) ? rows.filter(isObject) : [];
  if (!Array.isArray(rows) || !records[0]) {
    return { problem: `The data must be a list of rows, each with ${quoted(needed)}.` };
  }

  const absent = needed.filter((name) => !records.some((row) => Object.hasOwn(row, name)));
  if (absent.length > 0) {
    return { problem: `The rows have no ${quoted(absent)}. They have ${quoted(Object.keys(records[0]))}.` };
  }

  const isPlotted = query.chart === 'scatter' || query.chart === 'histogram';
  const cells = needed.map((name) =>
    records.map((row) => cellOf(row, name, ys.includes(name) || (isPlotted && name === x))),
  );
  const columns = needed.map((name): Column => ({ name, type: ys.includes(name) ? 'number' : 'text' }));
  const strays = rows.length - records.length;
  return {
    table: { columns, cells, length: records.length },
    notes: strays > 0 ? [`Left out, not a row: ${strays} of ${rows.length} entries.`] : [],
  };
}

/** The first few of some values, for a message. */
export function quoted(values: unknown[], most = 5): string {
  const shown = values.slice(0, most).map((value) => `“${toText(value).replace(/(?<=^.{40}).+/su, '…')}”`);
  return (shown.join(', ') || 'nothing') + (values.length > most ? ` and ${values.length - most} more` : '');
}

/** A number, or text that is plainly one. Callers often send "12.5". */
export function toNumber(cell: unknown): number | null {
  const plain =
    typeof cell === 'number' || (typeof cell === 'string' && /^ *[-+.\d][-+.\de]* *$/i.test(cell));
  return plain && Number.isFinite(Number(cell)) ? Number(cell) : null;
}

function cellOf(row: JsonObject, column: string, wantsNumber: boolean): Cell {
  const cell = Object.hasOwn(row, column) ? row[column] : undefined;
  const number = wantsNumber || typeof cell === 'number' ? toNumber(cell) : null;
  return number ?? (toText(cell).trim() ? toText(cell) : null);
}
