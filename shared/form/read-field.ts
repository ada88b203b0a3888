import { isBlank, toText } from '../json.ts';
import type { PropsOf } from '../project/schema.ts';
import { toChoices } from './fields.ts';

/** The value to send, or why there is none. A blank optional field has neither. */
export interface Reading {
  value?: unknown;
  error?: string;
}

const EMAIL = /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Turns what was entered into the value to send. The view and the engine both check with this. */
export function readField(field: PropsOf<'Field'>, entered: unknown): Reading {
  const text = toText(entered).trim();
  if (isBlank(entered) || !text) {
    return field.required
      ? { error: field.input === 'select' ? 'Choose an option.' : 'Fill in this field.' }
      : {};
  }

  if (typeof entered === 'object') return { error: 'Expected one value, not a list or an object.' };

  switch (field.input) {
    case 'email':
      return EMAIL.test(text)
        ? { value: text }
        : { error: 'Enter an email address, such as name@example.com.' };
    case 'number':
      return readNumber(text);
    case 'select': {
      const choice = toChoices(field.options).find(({ value }) => toText(value) === toText(entered));
      return choice ? { value: choice.value } : { error: 'Choose one of the options.' };
    }
    default:
      return { value: toText(entered) };
  }
}

function readNumber(text: string): Reading {
  const value = Number(text);
  if (!NUMBER.test(text) || !Number.isFinite(value)) return { error: 'Enter a number, such as 12 or -3.5.' };
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER)
    return { error: 'This number is too large to keep exactly.' };
  return { value };
}
