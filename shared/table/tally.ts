import type { Cell } from '../query/data-table.ts';
import { isMissing } from './parse-number.ts';
import { type RawCell, textOf } from './raw-cell.ts';

/** One of the distinct cells of a column. */
export interface Entry {
  cell: RawCell;
  /** The rows that hold it. */
  count: number;
  isMissing: boolean;
}

/** A column by its distinct cells, so that each is parsed once however many rows hold it. */
export interface Tally {
  entries: Entry[];
  /** The entries that are not missing. */
  given: Entry[];
  /** For each row, the position of its entry. */
  codes: Int32Array;
}

/** Counts the distinct cells of a column. */
export function tallyOf(cells: readonly RawCell[]): Tally {
  const entries: Entry[] = [];
  const codeOf = new Map<RawCell, number>();
  const codes = new Int32Array(cells.length);

  cells.forEach((cell, row) => {
    const code = codeOf.get(cell) ?? entries.length;
    const entry = entries[code];
    if (entry) entry.count++;
    else {
      codeOf.set(cell, code);
      entries.push({ cell, count: 1, isMissing: typeof cell === 'string' && isMissing(cell) });
    }
    codes[row] = code;
  });
  return { entries, given: entries.filter((entry) => !entry.isMissing), codes };
}

/** How many rows hold a value that passes a test. The index is that of the entry among the given ones. */
export function countWhere({ given }: Tally, test: (cell: RawCell, index: number) => unknown): number {
  return given.reduce((sum, { cell, count }, index) => (test(cell, index) ? sum + count : sum), 0);
}

/** Whether over half of the values pass a test. */
export function most(tally: Tally, test: (cell: RawCell, index: number) => unknown): boolean {
  return countWhere(tally, test) * 2 > countWhere(tally, () => true);
}

/** Parses each given entry. Unless it must go on, it gives up as soon as half of the values have failed. */
export function parseMost<Parsed>(
  tally: Tally,
  parse: (cell: RawCell) => Parsed | undefined,
  mustGoOn: boolean,
): (Parsed | undefined)[] | undefined {
  let spare = countWhere(tally, () => true) / 2;
  const parsed: (Parsed | undefined)[] = [];

  for (const { cell, count } of tally.given) {
    const result = parse(cell);
    parsed.push(result);
    if (result === undefined) spare -= count;
    if (spare <= 0 && !mustGoOn) return undefined;
  }
  return parsed.length > 0 || mustGoOn ? parsed : undefined;
}

/** The value of each row, from one for each given entry. A cell with none is a stray, and stays as text. */
export function spread(
  { entries, codes }: Tally,
  given: readonly (Cell | undefined)[],
): { values: Cell[]; strays: number[] } {
  let next = 0;
  const byCode = entries.map((entry) => (entry.isMissing ? null : given[next++]));

  const values: Cell[] = new Array(codes.length).fill(null);
  const strays: number[] = [];
  codes.forEach((code, row) => {
    const value = byCode[code];
    if (value === undefined) strays.push(row);
    values[row] = value === undefined ? textOf(entries[code]?.cell) : value;
  });
  return { values, strays };
}
