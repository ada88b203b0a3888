import { toText } from '../json.ts';
import { type Aggregate, aggregate } from '../query/aggregate.ts';
import type { Cell, RowSet } from '../query/data-table.ts';
import type { Dictionary } from '../query/dictionary.ts';
import { groupRows } from '../query/group.ts';
import type { Panel } from './chart-data.ts';
import type { Job } from './splits.ts';

/** One place along the category axis, with the rows that it stands for. */
export interface Slot {
  key: Cell;
  label: string;
  rows: RowSet;
  /** Where its values are, if the categories are columns. */
  columns?: Cell[][];
}

/** The category axis, and how the rows at one place are combined. */
export interface SlotAxis extends Pick<Panel, 'time' | 'edges' | 'hasOther'> {
  slots: Slot[];
  how: Aggregate;
}

/** A slot for each value of a column. Unless rows are to be merged, one that comes again in a series gets another. */
export function slotsOf({ rows, partOf }: Job, { values, codes }: Dictionary, merge: boolean): Slot[] {
  const slot = (key: Cell = null, own: RowSet = []) => ({ key, label: toText(key), rows: own });
  if (merge) return groupRows(rows, [{ values, codes }]).map(({ key, rows: own }) => slot(key[0], own));

  const slots = new Map<string, Slot & { rows: number[] }>();
  const turns = new Map<string, number>();
  for (const row of rows) {
    const code = codes[row] ?? 0;
    const pair = `${code} ${partOf(row)}`;
    const turn = turns.get(pair) ?? 0;
    turns.set(pair, turn + 1);

    const own = slots.get(`${code} ${turn}`) ?? { ...slot(values[code]), rows: [] };
    own.rows.push(row);
    slots.set(`${code} ${turn}`, own);
  }
  return [...slots.values()];
}

/** One figure for some rows of several columns. */
export function combined(columns: Cell[][], rows: RowSet, how: Aggregate): number | null {
  if (how === 'count') return rows.length;
  const [only] = columns;
  if (only && columns.length === 1) return aggregate(only, rows, how);

  const cells = columns.flatMap((column) => rows.map((row) => column[row] ?? null));
  return aggregate(cells, [...cells.keys()], how);
}
