import { sum } from '../query/aggregate.ts';
import type { Value } from './chart-data.ts';
import { quoted } from './read-rows.ts';

/** Enough for the months of a year. */
export const MAX_SLICES = 12;

/** Below this share, a slice is too thin to see or point at. */
const SLIVER = 0.02;

export interface Slice {
  label: string;
  value: number;
  share: number;
  /** Its place among the labels. None if it stands for several small slices. */
  place?: number;
}

/** The slices of a pie in the order given, with the smallest folded into one if there are too many, and notes on what has no slice. */
export function toSlices(labels: string[], values: Value[]): { slices: Slice[]; notes: string[] } {
  const entries = labels.map((label, place) => ({ label, place, value: Number(values[place]) }));
  const positive = entries.filter(({ value }) => value > 0);
  const total = sum(positive.map(({ value }) => value));

  const ranked = positive.toSorted((a, b) => b.value - a.value);
  const small = ranked.filter(
    ({ value }, rank) => rank >= MAX_SLICES - 1 || (rank > 2 && value < SLIVER * total),
  );
  const folded = new Set(ranked.length > MAX_SLICES ? small : []);

  const kept = positive.filter((entry) => !folded.has(entry));
  const slices: Slice[] = kept.map((entry) => ({ ...entry, share: entry.value / total }));
  if (folded.size > 0) {
    const value = sum(small.map((entry) => entry.value));
    slices.push({ label: `${folded.size} others`, value, share: value / total });
  }

  const note = (words: string, named: typeof entries) =>
    named.length > 0 ? `${words}: ${quoted(named.map(({ label }) => label))}.` : [];
  const notes = [
    note(
      'Left out, as a pie cannot show negative values',
      entries.filter(({ value }) => value < 0),
    ),
    note(
      'Zero or missing',
      entries.filter(({ value }) => !value),
    ),
    note('Others', [...folded]),
  ];
  return { slices, notes: notes.flat() };
}
