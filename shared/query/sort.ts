import { compareCells } from './compare-cells.ts';
import type { Cell, RowSet } from './data-table.ts';
import { cached, dictionaryOf } from './dictionary.ts';

/** For each of a column's distinct values, its place in their order. */
const ranksOf = cached((cells: Cell[]) => {
  const { values } = dictionaryOf(cells);
  const inOrder = [...values.keys()].sort((a, b) => compareCells(values[a] ?? null, values[b] ?? null));
  const ranks = new Int32Array(values.length);
  for (const [rank, code] of inOrder.entries()) ranks[code] = rank;
  return ranks;
});

/** Rows in the order of a column. Equal ones keep their order, and empty ones come last either way. */
export function sortRows(cells: Cell[], rows: RowSet, descending = false): RowSet {
  const { values, codes } = dictionaryOf(cells);
  const ranks = ranksOf(cells);
  const empty = values.indexOf(null);
  const places = ranks.map((rank, code) =>
    code === empty ? ranks.length : descending ? ranks.length - 1 - rank : rank,
  );
  const placeOf = (row: number) => places[codes[row] ?? 0] ?? 0;

  // A counting sort: once the column has been ranked, any rows are sorted in one pass.
  const starts = new Int32Array(ranks.length + 2);
  for (const row of rows) starts[placeOf(row) + 1] = (starts[placeOf(row) + 1] ?? 0) + 1;
  for (let place = 1; place < starts.length; place++)
    starts[place] = (starts[place] ?? 0) + (starts[place - 1] ?? 0);

  const sorted = rows.slice();
  for (const row of rows) {
    const at = starts[placeOf(row)] ?? 0;
    sorted[at] = row;
    starts[placeOf(row)] = at + 1;
  }
  return sorted;
}
