import { labelOfKey } from '../text/label-of-key.ts';
import type { Spot } from './display.ts';

/** The spot of a key's value. */
export function spotAt(spot: Spot, key: string): Spot {
  return { ...spot, keys: [...spot.keys, key] };
}

/** What the view says about a value, as an output schema gave it or someone chose. */
export function hintsAt({ fields, keys }: Spot): { label?: string; format?: 'text' | 'markdown' } {
  return fields?.find(({ path }) => path === keys.join('.')) ?? {};
}

/** What to call a key. One that is itself data, such as a date, a file or a variable, stays as it is. */
export function labelAt(spot: Spot, key: string): string {
  const isName = /^_?[a-z][a-zA-Z\d]*([_-][a-zA-Z\d]+)*$/.test(key);
  return hintsAt(spotAt(spot, key)).label ?? (isName ? labelOfKey(key) : key);
}
