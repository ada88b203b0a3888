import type { Quantity } from './parse-number.ts';

/** A cell before its column has a type. JSON and workbooks hold more than text. An empty cell is `''`. */
export type RawCell = string | number | boolean | Quantity;

export interface Line<Held extends RawCell = string> {
  /** Counted from 1, with blank lines. */
  number: number;
  cells: Held[];
  /** Where it ends, if its cells hold line breaks. */
  lastNumber?: number;
}

/** Whether a blank line stands between two lines. */
export function areApart(above: Line<RawCell>, below: Line<RawCell>): boolean {
  return below.number > (above.lastNumber ?? above.number) + 1;
}

/** A cell as text, which the parsers of numbers and dates read back. */
export function textOf(cell: RawCell | undefined = ''): string {
  if (typeof cell !== 'object') return String(cell);
  if (cell.unit === '%') return `${Number((cell.value * 100).toPrecision(15))}%`;
  return cell.unit ? `${cell.value} ${cell.unit}` : String(cell.value);
}

/** How many cells of a line hold something. */
export function filledCount({ cells }: Line<RawCell>): number {
  return cells.filter((cell) => cell !== '').length;
}

/** How many cells a line has, up to the last that holds something. */
export function extentOf({ cells }: Line<RawCell>): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}
