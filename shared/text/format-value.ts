import { toText } from '../json.ts';
import { currencyCode, type NumberOptions, numberFormat } from './number-format.ts';

export interface ValueFormat {
  format?: 'number' | 'compact' | 'currency' | 'percent' | 'date';
  currency?: unknown;
  decimals?: number;
  /** In which an instant is shown. */
  timeZone?: string;
}

/** A time with no zone is a reading of a clock, and shows as it is written. */
const HAS_ZONE = /:\d\d(\.\d+)? ?(Z|[+-]\d\d:?\d\d)$/i;

/** Formats a number or an ISO date for the host's locale. Other text stays as typed. */
export function formatValue(
  value: unknown,
  { format, currency, decimals, timeZone }: ValueFormat,
  locale?: string,
): string {
  if (format === 'date') return formatDate(toText(value), locale, timeZone);
  if (typeof value !== 'number') return toText(value);

  const small = Math.abs(value) < 1;
  const options: Record<string, NumberOptions> = {
    number: small ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 2 },
    compact: { notation: 'compact', maximumSignificantDigits: 3 },
    percent: { style: 'percent', maximumFractionDigits: 1 },
    currency: {
      style: 'currency',
      currency: currencyCode(currency),
      ...(Number.isInteger(value) && { maximumFractionDigits: 0 }),
    },
  };
  const fixed = {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    maximumSignificantDigits: undefined,
  };
  return numberFormat(locale, {
    ...options[format ?? 'number'],
    ...(decimals !== undefined && fixed),
  })(value);
}

function formatDate(text: string, locale?: string, timeZone?: string): string {
  const date = new Date(text);
  if (!/^\d{4}-\d\d-\d\d/.test(text) || Number.isNaN(date.getTime())) return text;

  // A bare date names a day, not an instant, so it must not shift with the time zone.
  if (text.length === 10) return date.toLocaleDateString(locale, { dateStyle: 'medium', timeZone: 'UTC' });

  const inZone = (timeZone?: string) =>
    date.toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short', timeZone });
  try {
    return inZone(HAS_ZONE.test(text) ? timeZone : undefined);
  } catch {
    // A host may name a zone that this browser does not know.
    return inZone();
  }
}
