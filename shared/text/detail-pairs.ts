import { asObject, isObject, toText } from '../json.ts';
import { formatValue, type ValueFormat } from './format-value.ts';

const FORMATS = ['number', 'compact', 'currency', 'percent', 'date'] as const;

/** Labels and their values as text, from a list of pairs or from an object's keys. */
export function detailPairs(items: unknown, locale?: string, timeZone?: string): [string, string][] {
  if (!Array.isArray(items))
    return Object.entries(asObject(items)).map(([key, value]) => [labelOf(key), write(value, {}, locale)]);

  return items
    .filter(isObject)
    .map(({ label, value, format, currency }) => [
      toText(label),
      write(value, { format: FORMATS.find((known) => known === format), currency, timeZone }, locale),
    ]);
}

/** With no format a number stays as it is, since it may be a year or an id. */
function write(value: unknown, format: ValueFormat, locale?: string): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (Array.isArray(value)) return value.map(toText).join(', ');
  return format.format ? formatValue(value, format, locale) : toText(value);
}

function labelOf(key: string): string {
  const words = key.replace(/(?<=[a-z])[A-Z](?=[a-z]|$)/g, (letter) => ` ${letter.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1).replaceAll('_', ' ');
}
