import { nice, ticks } from 'd3-array';
import type { NumberFormats } from './number-formats.ts';
import { greatest, least } from './scene.ts';

export interface ValueAxis {
  domain: [number, number];
  ticks: { value: number; text: string }[];
}

/** Round ticks that span the values. Bars and areas always take in zero, and a line does when it is near. */
export function valueAxis(
  values: number[],
  count: number,
  zero: 'always' | 'near' | 'never',
  formats: NumberFormats,
): ValueAxis {
  let [low, high] = [least(values), greatest(values)];
  const spread = (high - low) / Math.max(-low, high);
  if (zero === 'always' || (zero === 'near' && spread > 0.25) || !(spread > 1e-12))
    [low, high] = [Math.min(low, 0), Math.max(high, 0)];
  if (high - low < 1e-300) high = 1;

  // Counts of things get no ticks at halves.
  const asked = values.every(Number.isInteger) ? Math.min(count, high - low) : count;
  const domain = nice(low, high, asked);

  const round = ticks(...domain, asked);
  const format = formats.ticks(round);
  return { domain, ticks: round.map((value) => ({ value, text: format(value) })) };
}
