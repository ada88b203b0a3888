import type { Cell, RowSet } from './data-table.ts';
import { cached } from './dictionary.ts';

export const AGGREGATES = ['sum', 'mean', 'median', 'min', 'max', 'count'] as const;

export type Aggregate = (typeof AGGREGATES)[number];

/** A column's numbers side by side in memory, with NaN for its other cells. */
const numbersIn = cached((cells: Cell[]) =>
  Float64Array.from(cells, (cell) => (typeof cell === 'number' ? cell : Number.NaN)),
);

/** Shared by all calls, since a chart makes thousands of them. */
let scratch = new Float64Array(0);

/** Combines the numbers of some rows. Other cells are skipped, and give null if there is nothing else. */
export function aggregate(cells: Cell[], rows: RowSet, how: Exclude<Aggregate, 'count'>): number | null {
  const column = numbersIn(cells);
  if (scratch.length < rows.length) scratch = new Float64Array(rows.length);
  let count = 0;
  for (const row of rows) {
    const number = column[row] ?? Number.NaN;
    if (!Number.isNaN(number)) scratch[count++] = number;
  }
  const numbers = scratch.subarray(0, count);
  if (numbers.length === 0) return null;

  if (how === 'min') return numbers.reduce((a, b) => Math.min(a, b));
  if (how === 'max') return numbers.reduce((a, b) => Math.max(a, b));
  const taken = how === 'median' ? middleOf(numbers) : numbers;
  return withoutNoise(sum(taken) / (how === 'sum' ? 1 : taken.length));
}

/** The total of some numbers. What each addition rounds off is carried along, so long columns stay exact. */
export function sum(numbers: ArrayLike<number>): number {
  let total = 0;
  let lost = 0;
  for (let at = 0; at < numbers.length; at++) {
    const number = numbers[at] ?? 0;
    const next = total + number;
    lost += Math.abs(total) >= Math.abs(number) ? total - next + number : number - next + total;
    total = next;
  }
  return total + lost;
}

function middleOf(numbers: Float64Array): Float64Array {
  return numbers.sort().subarray((numbers.length - 1) >> 1, (numbers.length >> 1) + 1);
}

/** 0.1 + 0.2 should reach a CSV file as 0.3. */
function withoutNoise(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(15));
}
