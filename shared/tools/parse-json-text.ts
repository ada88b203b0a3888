import { messageOf } from '../error-message.ts';
import { isObject, type JsonObject } from '../json.ts';

/** Typed text as a value, or the reason why it is not one. */
export type Reading<T> = { value: T; error?: undefined } | { value?: undefined; error: string };

const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g;

/** Parses JSON, and refuses a number that would be changed by storing it. */
export function parseJsonText(text: string): Reading<unknown> {
  try {
    const value: unknown = JSON.parse(text);
    const changed = text.match(STRING_OR_NUMBER)?.find(isTooLarge);
    return changed ? { error: `${changed} is too large to keep exactly. Write it as text.` } : { value };
  } catch (error) {
    return { error: `Not JSON: ${messageOf(error)}` };
  }
}

/** The same for an object. Blank text gives undefined. */
export function parseObjectText(text: string): Reading<JsonObject | undefined> {
  if (!text.trim()) return { value: undefined };

  const { value, error } = parseJsonText(text);
  if (error !== undefined) return { error };
  return isObject(value) ? { value } : { error: 'Expected an object, such as {"name": "value"}' };
}

/** Reads `-74.01`, and nothing but a number. */
export function parseNumberText(text: string, whole: boolean): Reading<number> {
  const plain = text.trim();
  if (!/^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain)) return { error: `"${plain}" is not a number` };
  if (isTooLarge(plain)) return { error: `${plain} is too large to keep exactly` };

  const value = Number(plain);
  return whole && !Number.isInteger(value) ? { error: `${plain} is not a whole number` } : { value };
}

function isTooLarge(token: string): boolean {
  if (token.startsWith('"')) return false;
  const value = Number(token);
  return !Number.isFinite(value) || (/^-?[1-9]\d{15,}$/.test(token) && String(value) !== token);
}
