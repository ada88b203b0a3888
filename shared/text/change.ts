import { toText } from '../json.ts';
import { formatValue } from './format-value.ts';

export interface Change {
  /** Its size, with no sign. */
  amount: string;
  direction: 'up' | 'down' | 'flat';
  /** Absent when it is neither good nor bad news. */
  verdict?: 'better' | 'worse';
}

/** A metric's change. A number is a share; text stays as typed, and its sign gives the direction. */
export function readChange(value: unknown, good = 'up', locale?: string): Change | undefined {
  const text = toText(value).trim();
  if (!text || typeof value === 'object') return undefined;

  const amount =
    typeof value === 'number'
      ? formatValue(Math.abs(value), { format: 'percent' }, locale)
      : text.replace(/^[-+−]\s*/, '');
  const moved = typeof value === 'number' ? Math.abs(value) >= 0.0005 : /[1-9]/.test(text);
  if (!moved) return { amount, direction: 'flat' };

  const direction = /^[-−]/.test(text) ? 'down' : 'up';
  if (good === 'neither') return { amount, direction };
  return { amount, direction, verdict: direction === good ? 'better' : 'worse' };
}
