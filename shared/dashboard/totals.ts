import { toText } from '../json.ts';
import type { Cell } from '../query/data-table.ts';
import { namesTotal } from './column-words.ts';
import type { Profile } from './profile.ts';

/** A statement with subtotals is short. */
const MOST_ROWS_OF_STATEMENT = 200;
const ROWS_TO_CHECK = 300;

/** The labels of rows that add up other rows, which a sum would count twice. */
export function totalRows(label: Profile, amount: Profile): Cell[] {
  const named = label.values.filter((value) => namesTotal(toText(value)));
  const { cells } = amount;
  if (cells.length > MOST_ROWS_OF_STATEMENT) return named;

  const sums = label.cells.filter((_, row) => closesRun(cells, row));
  return [...new Set([...named, ...sums])];
}

/** Whether a cell is the sum of the two or more that stand just above it. Small numbers would be so by chance. */
function closesRun(cells: Cell[], row: number): boolean {
  const own = Number(cells[row]);
  let total = 0;
  let parts = 0;
  for (let above = row - 1; above >= 0 && Math.abs(own) >= 1000; above--) {
    total += Number(cells[above]) || 0;
    if (cells[above]) parts++;
    if (parts >= 2 && Math.abs(total - own) <= Math.abs(own) * 1e-7) return true;
  }
  return false;
}

/** A column that is the sum of all the other amounts in each row, if there is one. */
export function totalColumn(amounts: Profile[]): Profile | undefined {
  if (amounts.length < 3) return undefined;
  const rows = [...(amounts[0]?.cells ?? []).slice(0, ROWS_TO_CHECK).keys()];
  const sums = rows.map((row) => amounts.reduce((total, { cells }) => total + (Number(cells[row]) || 0), 0));

  const isHalf = ({ cells }: Profile, row: number) =>
    Math.abs(2 * Number(cells[row]) - (sums[row] ?? 0)) < 0.01;
  return amounts.find((amount) => rows.filter((row) => isHalf(amount, row)).length >= rows.length * 0.95);
}
