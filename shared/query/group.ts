import type { Cell, RowSet } from './data-table.ts';
import type { Dictionary } from './dictionary.ts';

export interface Group {
  /** One value for each of the columns that were grouped by. */
  key: Cell[];
  rows: RowSet;
}

/** Splits rows by their values in some columns. Groups come in the order in which those values first do. */
export function groupRows(rows: RowSet, by: Dictionary[]): Group[] {
  return by.reduce<Group[]>(split, [{ key: [], rows }]);
}

function split(groups: Group[], { values, codes }: Dictionary): Group[] {
  const parts: (Group & { rows: number[] })[] = [];
  // Where each value's newest part is. One from before `first` is another group's.
  const places = new Int32Array(values.length).fill(-1);
  for (const { key, rows } of groups) {
    const first = parts.length;
    for (const row of rows) {
      const code = codes[row] ?? 0;
      const place = places[code] ?? -1;
      if (place >= first) parts[place]?.rows.push(row);
      else places[code] = parts.push({ key: [...key, values[code] ?? null], rows: [row] }) - 1;
    }
  }
  return parts;
}
