import type { Cell, RowSet } from './data-table.ts';

export const AGGREGATES = ['sum', 'mean', 'median', 'min', 'max', 'count'] as const;

export type Aggregate = (typeof AGGREGATES)[number];

/** Combines the numbers of some rows. Other cells are skipped, and give null if there is nothing else. */
export function aggregate(cells: Cell[], rows: RowSet, how: Exclude<Aggregate, 'count'>): number | null {
  const numbers: number[] = [];
  for (const row of rows) {
    const cell = cells[row];
    if (typeof cell === 'number') numbers.push(cell);
  }
  if (numbers.length === 0) return null;

  if (how === 'min') return numbers.reduce((a, b) => Math.min(a, b));
  if (how === 'max') return numbers.reduce((a, b) => Math.max(a, b));
  const taken = how === 'median' ? middleOf(numbers) : numbers;
  return withoutNoise(sum(taken) / (how === 'sum' ? 1 : taken.length));
}

/** The total of some numbers. What each addition rounds off is carried along, so long columns stay exact. */
export function sum(numbers: readonly number[]): number {
  let total = 0;
  let lost = 0;
  for (const number of numbers) {
    const next = total + number;
    lost += Math.abs(total) >= Math.abs(number) ? total - next + number : number - next + total;
    total = next;
  }
  return total + lost;
}

function middleOf(numbers: number[]): number[] {
  const sorted = Float64Array.from(numbers).sort();
  return [...sorted.subarray((sorted.length - 1) >> 1, (sorted.length >> 1) + 1)];
}

/** 0.1 + 0.2 should reach a CSV file as 0.3. */
function withoutNoise(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(15));
}
