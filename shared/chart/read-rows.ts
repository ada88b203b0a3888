import { isBlank, isObject, type JsonObject, toText } from '../json.ts';
import type { Aggregate } from './aggregate.ts';
import type { Grain } from './time.ts';

/** A chart's data props. Bindings and callers can put anything in most of them. */
export interface DataProps {
  rows?: unknown;
  x: unknown;
  y?: unknown;
  series?: unknown;
  aggregate?: Aggregate;
  timeUnit?: Grain;
}

/** One value of one row. */
export interface Point {
  label: string;
  series: string;
  value: number | null;
}

/** Why there is nothing to draw. */
export interface Problem {
  problem: string;
}

/** Rows as points, with a note on whatever could not be used. */
export function readRows(props: DataProps): { points: Point[]; notes: string[] } | Problem {
  const { rows } = props;
  if (isBlank(rows)) return { problem: 'No data to show.' };

  const [x, split] = [toText(props.x), toText(props.series)];
  const columns = [...new Set([props.y ?? []].flat().map(toText))];
  const counting = props.aggregate === 'count';
  if (columns.length === 0 && !counting) return { problem: 'Choose a column of values.' };

  const needed = [x, ...(counting ? [] : columns), ...(split ? [split] : [])];
  const records = Array.isArray(rows) ? rows.filter(isObject) : [];
  if (!Array.isArray(rows) || !records[0]) {
    return { problem: `The data must be a list of rows, each with ${quoted(needed)}.` };
  }

  const absent = needed.filter((name) => !records.some((row) => Object.hasOwn(row, name)));
  if (absent.length > 0) {
    return { problem: `The rows have no ${quoted(absent)}. They have ${quoted(Object.keys(records[0]))}.` };
  }

  const unreadable: unknown[] = [];
  const points = records.flatMap((row) =>
    (counting ? ['count'] : columns).map((column): Point => {
      const cell = counting ? 1 : cellOf(row, column);
      const value = toNumber(cell);
      if (value === null && toText(cell).trim()) unreadable.push(cell);

      const group = toText(cellOf(row, split)) || '(blank)';
      const series = split ? group + (columns.length > 1 && !counting ? `: ${column}` : '') : column;
      return { label: toText(cellOf(row, x)), series, value };
    }),
  );

  const strays = rows.length - records.length;
  const notes = [
    strays > 0 && `Left out, not a row: ${strays} of ${rows.length} entries.`,
    unreadable.length > 0 && `Left out, not a number: ${quoted(unreadable)}.`,
  ];
  return { points, notes: notes.filter((note) => note !== false) };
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

function cellOf(row: JsonObject, column: string): unknown {
  return Object.hasOwn(row, column) ? row[column] : undefined;
}
