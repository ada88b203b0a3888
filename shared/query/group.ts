import type { Cell, RowSet } from './data-table.ts';
import type { Dictionary } from './dictionary.ts';

export interface Group {
  /** One value for each of the columns that were grouped by. */
  key: Cell[];
  rows: RowSet;
}

/** Splits rows by their values in some columns. Groups come in the order in which those values first do. */
export function groupRows(rows: RowSet, by: Dictionary[]): Group[] {
  return by.reduce<Group[]>(
    (groups, column) => groups.flatMap((group) => split(group, column)),
    [{ key: [], rows }],
  );
}

function split({ key, rows }: Group, { values, codes }: Dictionary): Group[] {
  const parts = new Map<number, number[]>();
  for (const row of rows) {
    const code = codes[row] ?? 0;
    const part = parts.get(code);
    if (part) part.push(row);
    else parts.set(code, [row]);
  }
  return Array.from(parts, ([code, rows]) => ({ key: [...key, values[code] ?? null], rows }));
}
