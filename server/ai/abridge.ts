import { isObject } from '#shared/json.ts';

const MOST_ENTRIES = 30;
const FIRST_ENTRIES = 5;
const LONGEST_TEXT = 3000;

/** JSON in which long lists and texts are cut short, so that typed-in or pasted data is not sent whole. */
export function abridged(value: unknown): string {
  return JSON.stringify(value, (key, each: unknown) => {
    if (typeof each === 'string' && each.length > LONGEST_TEXT)
      return `${each.slice(0, 200)}… (${each.length} characters)`;
    if (!Array.isArray(each) || each.length <= MOST_ENTRIES || key === 'children') return each;
    return [...each.slice(0, FIRST_ENTRIES), `… (${each.length} entries in all)`];
  });
}

/** Whether a list, or anything that holds one, would be cut short. */
export function isAbridged(value: unknown): boolean {
  if (Array.isArray(value)) return value.length > MOST_ENTRIES || value.some(isAbridged);
  return isObject(value) && Object.values(value).some(isAbridged);
}
