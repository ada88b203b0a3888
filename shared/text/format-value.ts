import { toText } from '../json.ts';

export interface ValueFormat {
  format?: 'number' | 'compact' | 'currency' | 'percent' | 'date';
  currency?: unknown;
  decimals?: number;
}

/** Formats a number or an ISO date for the host's locale. Other text stays as typed. */
export function formatValue(
  value: unknown,
  { format, currency, decimals }: ValueFormat,
  locale?: string,
): string {
  if (format === 'date') return formatDate(toText(value), locale);
  if (typeof value !== 'number') return toText(value);

  const small = Math.abs(value) < 1;
  const options: Record<string, Intl.NumberFormatOptions> = {
    number: small ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 2 },
    compact: { notation: 'compact', maximumSignificantDigits: 3 },
    percent: { style: 'percent', maximumFractionDigits: 1 },
    currency: {
      style: 'currency',
      currency: /^[a-z]{3}$/i.test(toText(currency)) ? toText(currency) : 'USD',
      ...(Number.isInteger(value) && { maximumFractionDigits: 0 }),
    },
  };
  const fixed = {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    maximumSignificantDigits: undefined,
  };
  return value.toLocaleString(locale, {
    ...options[format ?? 'number'],
    ...(decimals !== undefined && fixed),
  });
}

function formatDate(text: string, locale?: string): string {
  const date = new Date(text);
  if (!/^\d{4}-\d\d-\d\d/.test(text) || Number.isNaN(date.getTime())) return text;

  // A bare date names a day, not an instant, so it must not shift with the time zone.
  return text.length === 10
    ? date.toLocaleDateString(locale, { dateStyle: 'medium', timeZone: 'UTC' })
    : date.toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' });
}
