import { isObject, toText } from '../json.ts';

export type Cell = string | number | boolean | null;
export type Row = Record<string, Cell>;

export interface Column {
  name: string;
  /** A date is ISO text, as written and with no zone: `2024-03`, `2024-03-09` or `2024-03-09T14:30:00`. */
  type: 'text' | 'number' | 'date' | 'boolean';
  /** `%`, or the ISO code of a currency. A percentage is stored as a share: 0.25 for 25%. */
  unit?: string;
}

/** A table by columns, which is how it is queried. It never changes, so what is worked out from it is cached. */
export interface DataTable {
  columns: Column[];
  /** For each column, its cells. One that is not of the column's type stays as text. */
  cells: Cell[][];
  length: number;
}

/** Some of a table's rows, by position. */
export type RowSet = readonly number[];

/** Records as a table. Without columns, there is one for each key, of the type of its first value. */
export function tableOfRecords(entries: readonly unknown[], columns?: Column[]): DataTable {
  const records = entries.filter(isObject);
  const names = columns?.map(({ name }) => name) ?? [...new Set(records.flatMap(Object.keys))];
  const cells = names.map((name) =>
    records.map((row) => toCell(Object.hasOwn(row, name) ? row[name] : null)),
  );
  return {
    columns: columns ?? names.map((name, at) => ({ name, type: typeOf(cells[at] ?? []) })),
    cells,
    length: records.length,
  };
}

/** The records at some positions, with all columns or only some. */
export function recordsOf(table: DataTable, rows: RowSet, columns = table.columns): Row[] {
  const picked = columns.map(({ name }) => [name, columnOf(table, name).cells] as const);
  return rows.map((row) => Object.fromEntries(picked.map(([name, cells]) => [name, cells[row] ?? null])));
}

/** Every position of a table. */
export function allRows({ length }: DataTable): number[] {
  const rows: number[] = [];
  for (let row = 0; row < length; row++) rows.push(row);
  return rows;
}

/** A column with its cells. Throws an error that names the columns there are. */
export function columnOf({ columns, cells }: DataTable, name: string): Column & { cells: Cell[] } {
  const at = columns.findIndex((column) => column.name === name);
  const [column, own] = [columns[at], cells[at]];
  if (column && own) return { ...column, cells: own };

  const names = columns.slice(0, 20).map((each) => `“${each.name}”`);
  throw new Error(
    `There is no column “${name}”. There are ${names.join(', ')}${columns.length > 20 ? ' and more' : ''}.`,
  );
}

function toCell(value: unknown): Cell {
  const isPlain = typeof value === 'number' || typeof value === 'boolean';
  return isPlain ? value : toText(value) || null;
}

function typeOf(cells: Cell[]): Column['type'] {
  const first = cells.find((cell) => cell !== null);
  if (typeof first === 'number') return 'number';
  if (typeof first === 'boolean') return 'boolean';
  return /^\d{4}-\d\d(-\d\d(T.+)?)?$/.test(toText(first)) ? 'date' : 'text';
}

/** The rows that pass a test. `filter` grows its result step by step, which leaves several times as much garbage. */
export function keepRows(rows: RowSet, test: (row: number) => unknown): RowSet {
  const kept = rows.slice();
  let count = 0;
  for (const row of rows) if (test(row)) kept[count++] = row;
  return count === rows.length ? kept : kept.slice(0, count);
}
