import { tickStep } from 'd3-array';
import type { Aggregate } from '../query/aggregate.ts';
import type { SlotAxis } from './slots.ts';
import type { Job } from './splits.ts';

const MOST_BINS = 24;

/**
 * Ranges of one width with round bounds, each from its lower bound up to the next. Rows are counted,
 * for a histogram, unless they are to be combined because a line has too many points.
 */
export function binAxis({ query, rows: all, cellsOf, notes, room }: Job, how?: Aggregate): SlotAxis {
  const hasNumbers = (name: string) => name && all.some((row) => typeof cellsOf(name)[row] === 'number');
  // Typed-in values have labels for `x`, and their numbers in `y`.
  const name = [query.x, ...query.ys].find(hasNumbers) ?? query.x;
  const cells = cellsOf(name);
  const rows = all.filter((row) => typeof cells[row] === 'number');
  if (rows.length < all.length)
    notes.push(`Left out, no number in “${name}”: ${all.length - rows.length} of ${all.length} rows.`);
  if (rows.length === 0) return { slots: [], how: 'count' };

  const numbers = rows.map((row) => Number(cells[row]));
  const usual = Math.min(MOST_BINS, Math.ceil(2 * Math.cbrt(rows.length)) + 1);
  const { first, width, count } = binsOf(numbers, how ? room / 2 : Math.min(query.bins ?? usual, room));
  if (how) notes.push(`Combined in steps of ${width}, since there are too many values to draw.`);

  const edges = Array.from({ length: count + 1 }, (_, at) => tidy((first + at) * width));
  const parts = edges.slice(1).map((): number[] => []);
  for (const row of rows) parts[binOf(Number(cells[row]), width) - first]?.push(row);

  const slots = parts.map((own, at) => ({
    key: at,
    label: edges.slice(at, at + (how ? 1 : 2)).join(' to '),
    rows: own,
  }));
  return how ? { slots, how } : { slots, how: 'count', edges };
}

function binsOf(numbers: number[], asked: number) {
  const low = numbers.reduce((a, b) => Math.min(a, b));
  const high = numbers.reduce((a, b) => Math.max(a, b));
  // Numbers that differ only in their last digits would get bins that cannot be told apart.
  const step = Math.max(
    high > low ? tickStep(low, high, asked) : 1,
    tickStep(0, Math.max(-low, high) || 1, 1e9),
  );
  const width = numbers.every(Number.isInteger) ? Math.max(1, step) : step;
  const first = binOf(low, width);
  return { first, width, count: binOf(high, width) - first + 1 || 0 };
}

/** 0.3 / 0.1 is a little under 3, and would fall in the bin before its own. */
function binOf(value: number, width: number): number {
  return Math.floor(value / width + 1e-9);
}

function tidy(value: number): number {
  return Number(value.toPrecision(12));
}
