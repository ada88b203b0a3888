import { type Aggregate, aggregate } from './aggregate.ts';
import { type Cell, columnOf, type DataTable, type RowSet } from './data-table.ts';

/** One figure for some rows. `distinct` counts the different values of a column. */
export interface Summary {
  aggregate: Aggregate | 'distinct';
  column?: string;
}

/** How to work out a summary for any rows of a table. Throws if the column does not suit it. */
export function summariser(
  table: DataTable,
  { aggregate: how, column: name }: Summary,
): (rows: RowSet) => Cell {
  if (!name && how === 'count') return (rows) => rows.length;
  if (!name) throw new Error(`Name the column to take the ${how} of.`);

  const { cells, type } = columnOf(table, name);
  const given = (rows: RowSet) => rows.map((row) => cells[row] ?? null).filter((cell) => cell !== null);
  if (how === 'count') return (rows) => given(rows).length;
  if (how === 'distinct') return (rows) => new Set(given(rows)).size;
  if (type === 'number') return (rows) => aggregate(cells, rows, how);

  if (type === 'date' && (how === 'min' || how === 'max')) {
    const pick = (a: Cell, b: Cell) => (a === null || String(b) < String(a) === (how === 'min') ? b : a);
    return (rows) =>
      given(rows)
        .filter((cell) => /^\d{4}-/.test(String(cell)))
        .reduce(pick, null);
  }
  throw new Error(`“${name}” is a ${type} column, so it has no ${how}.`);
}
