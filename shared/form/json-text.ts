import { isObject } from '../json.ts';
import type { PropsOf } from '../project/schema.ts';
import type { Reading } from './read-field.ts';

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** JSON with quotes around each whole number that parsing would round. */
export function quoteBigIntegers(json: string): string {
  return json.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  );
}

/** A value as the text of an option, in which no braces can pass for a binding. */
export function optionJson(value: unknown): string {
  return JSON.stringify(value).replaceAll('{{', '{\\u007b');
}

/** What was typed into a JSON editor. Where any value will do, plain words are a string. */
export function readJson(text: string, type: PropsOf<'Field'>['json']): Reading {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    if (type === 'any' && !/^\s*["[{]/.test(text)) return { value: text };
    return { error: `This is not valid JSON. ${error instanceof Error ? error.message : ''}` };
  }

  if (quoteBigIntegers(text) !== text) return { error: 'A number here is too large to keep exactly.' };
  if (type === 'object' && !isObject(value)) return { error: 'Enter an object, such as {"key": "value"}.' };
  if (type === 'array' && !Array.isArray(value)) return { error: 'Enter a list, such as [1, 2].' };
  return { value };
}
