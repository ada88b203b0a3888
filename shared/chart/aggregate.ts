import type { PropsOf } from '../project/schema.ts';

export type Aggregate = NonNullable<PropsOf<'Chart'>['aggregate']>;

/** Combines the values of some rows. Missing ones are skipped, and give a gap if there is nothing else. */
export function combine(values: (number | null)[], how: Aggregate): number | null {
  const sorted = values.filter((value) => value !== null).sort((a, b) => a - b);
  const count = sorted.length;
  if (how === 'count') return count;
  if (count === 0) return null;

  if (how === 'min' || how === 'max') return sorted.at(how === 'min' ? 0 : -1) ?? null;
  if (how === 'median') return combine(sorted.slice((count - 1) >> 1, (count >> 1) + 1), 'mean');
  return withoutNoise(sum(sorted) / (how === 'mean' ? count : 1));
}

/** The total of some numbers. */
export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** 0.1 + 0.2 should reach a CSV file as 0.3. */
function withoutNoise(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(14));
}
