import { parseDate } from './parse-date.ts';

const DAY = 86_400_000;

/** The day from which Excel counts, for dates from March 1900 on. */
const EXCEL_START = Date.UTC(1899, 11, 30);

/** Excel's count of days as ISO text, to the millisecond. Undefined outside the years 1899 to 9999. */
export function dateOfSerial(days: number): string | undefined {
  // Excel takes 1900 for a leap year.
  return days < 0 ? undefined : dateOfTime(EXCEL_START + Math.round((days < 60 ? days + 1 : days) * DAY));
}

/** `20240305` as ISO text. */
export function compactDate(text: string): string | undefined {
  const [, year, month, day] = /^((?:1[89]|2[01])\d\d)(\d\d)(\d\d)$/.exec(text) ?? [];
  return year ? parseDate(`${year}-${month}-${day}`, 'day') : undefined;
}

/** `Mar-24` as a month. */
export function shortMonth(text: string): string | undefined {
  const [, month, year] = /^(\p{L}{3,10})\.?[- ]['’]?(\d\d)$/u.exec(text) ?? [];
  return month ? parseDate(`1 ${month} ${year}`, 'day')?.slice(0, 7) : undefined;
}

/** Whatever can stand for a date once its column is known to hold dates: also years, serials and Unix times. */
export function impliedDate(text: string): string | undefined {
  if (/^\d{4}$/.test(text)) return `${text}-01-01`;
  if (/^\d{5}(\.\d+)?$/.test(text)) return dateOfSerial(Number(text));
  if (/^\d{9,10}(\.\d+)?$/.test(text)) return dateOfTime(Number(text) * 1000);
  if (/^\d{12,13}$/.test(text)) return dateOfTime(Number(text));
  return compactDate(text) ?? shortMonth(text);
}

function dateOfTime(time: number): string | undefined {
  if (!(time < Date.UTC(10_000, 0))) return undefined;
  return new Date(time).toISOString().replace(/(T00:00:00)?\.000Z$|Z$/, '');
}
