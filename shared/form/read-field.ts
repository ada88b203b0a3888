import type { Resolved } from '../bindings/node-props.ts';
import { isBlank, toText } from '../json.ts';
import { isToggle, toChoices } from './fields.ts';

/** The value to send, or why there is none. A blank optional field has neither. */
export interface Reading {
  value?: unknown;
  error?: string;
}

type Field = Resolved<'Field'>;

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const DATE = 'a date, such as 2030-01-31';

const SHAPES: Partial<Record<Field['input'], [RegExp, string]>> = {
  email: [/^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/, 'an email address, such as name@example.com'],
  url: [/^https?:\/\/[^\s/?#]\S*$/i, 'a web address, such as https://example.com'],
  tel: [/^(?=(\D*\d){3})\+?[\d ()./-]+((x|ext\.?) ?\d+)?$/i, 'a phone number, such as +1 555 0100'],
  date: [/^\d{4}-\d\d-\d\d$/, DATE],
  datetime: [/^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?$/, `${DATE}, and a time`],
};

/** Turns what was entered into the value to send. The view and the engine both check with this. */
export function readField(field: Field, entered: unknown): Reading {
  const reading = read(field, entered);
  return reading.error ? { error: toText(field.message) || reading.error } : reading;
}

/** True for no answer at any depth. A box that is not ticked is none. */
export function isEmpty(entered: unknown): boolean {
  if (entered && typeof entered === 'object') return Object.values(entered).every(isEmpty);
  return entered === false || !toText(entered).trim();
}

/** A field's limits, with those that a slider and a rating always have. */
export function limitsOf({ input, min, max, step }: Field): { min?: string; max?: string; step?: number } {
  const text = (limit: unknown, usual?: string) => toText(limit) || usual;
  if (input === 'rating') return { min: '1', max: text(max, '5'), step: 1 };
  if (input === 'slider') return { min: text(min, '0'), max: text(max, '100'), step: step ?? 1 };
  return { min: text(min), max: text(max), step };
}

/** A pattern as a test of the whole value, or undefined if it is not a regular expression. */
export function compilePattern(pattern: string): RegExp | undefined {
  try {
    // Unicode mode refuses common escapes such as `\-`, so it is on only where it is needed.
    const { source, flags } = new RegExp(pattern, /\\p\{/i.test(pattern) ? 'u' : '');
    return new RegExp(`^(?:${source})$`, flags);
  } catch {
    return undefined;
  }
}

function read(field: Field, entered: unknown): Reading {
  const { input, required } = field;
  const text = toText(entered).trim();
  const chooses = /select|radio/.test(input);

  if (isToggle(input)) {
    if (!/^(true|false|)$/.test(text)) return { error: 'Expected true or false.' };
    if (required && text !== 'true') return { error: 'This must be on to continue.' };
    return text ? { value: text === 'true' } : {};
  }
  if (!text || isBlank(entered)) {
    if (required)
      return { error: chooses || input === 'rating' ? 'Choose an option.' : 'Fill in this field.' };
    return {};
  }
  if (input === 'multiselect') return readChoices(field, [entered].flat());
  if (typeof entered === 'object') return { error: 'Expected one value, not a list or an object.' };
  if (chooses) return readChoice(field, entered);
  if (/number|integer|slider|rating/.test(input)) return readNumber(field, text);
  return readText(field, SHAPES[input] ? text : toText(entered));
}

/** A tool's options are not known here, so any one value passes. */
function readChoice(field: Field, entered: unknown): Reading {
  const choices = toChoices(field.tool && typeof entered !== 'object' ? [entered] : field.options, field);
  const choice = choices.find(({ value }) => toText(value) === toText(entered));
  return choice ? { value: choice.value } : { error: 'Choose one of the options.' };
}

function readChoices(field: Field, entered: unknown[]): Reading {
  const readings = entered.map((each) => readChoice(field, each));
  const value = [...new Set(readings.map((reading) => reading.value))];
  return readings.find(({ error }) => error) ?? within(value, value.length, limitsOf(field), 'Choose');
}

function readNumber(field: Field, text: string): Reading {
  const value = Number(text);
  const limits = limitsOf(field);
  const steps = limits.step ? (value - (Number(limits.min) || 0)) / limits.step : 0;

  if (!NUMBER.test(text) || !Number.isFinite(value)) return { error: 'Enter a number, such as 12 or -3.5.' };
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER)
    return { error: 'This number is too large to keep exactly.' };
  if (field.input === 'integer' && value % 1) return { error: 'Enter a whole number.' };
  if (Math.abs(steps - Math.round(steps)) > 1e-9 + Math.abs(steps) * 1e-15)
    return { error: `Use steps of ${limits.step} from ${limits.min ?? 0}.` };
  return within(value, value, limits, 'Enter');
}

function readText(field: Field, value: string): Reading {
  const [shape, example] = SHAPES[field.input] ?? [];
  const isDate = field.input.startsWith('date');
  if (shape && (!shape.test(value) || (isDate && !isRealDate(value)))) return { error: `Enter ${example}.` };

  if (isDate) {
    const { min, max } = limitsOf(field);
    if (min && value < min) return { error: `Choose ${min.replace('T', ' ')} or later.` };
    if (max && value.slice(0, max.length) > max)
      return { error: `Choose ${max.replace('T', ' ')} or earlier.` };
    return { value };
  }

  const lengths = { min: field.minLength, max: field.maxLength };
  const reading = within(value, [...value].length, lengths, 'Use', ' characters');
  const mismatch =
    !reading.error && field.pattern && compilePattern(toText(field.pattern))?.test(value) === false;
  return mismatch ? { error: 'This is not in the expected format.' } : reading;
}

/** `Date` reads 30 February as a day in March. */
function isRealDate(text: string): boolean {
  return Boolean(new Date(text).toJSON()) && new Date(text.slice(0, 10)).getUTCDate() === +text.slice(8, 10);
}

/** The value, unless its size is outside the limits. */
export function within(
  value: unknown,
  size: number,
  { min, max }: { min?: unknown; max?: unknown },
  verb: string,
  unit = '',
): Reading {
  if (size < Number(min)) return { error: `${verb} at least ${min}${unit}.` };
  return size > Number(max) ? { error: `${verb} at most ${max}${unit}.` } : { value };
}
