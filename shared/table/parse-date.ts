import { parseTime } from '../chart/time.ts';

/** Which comes first in a date such as 03/04/2025. */
export type DateOrder = 'day' | 'month';

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const CLOCK = /,?[T ](\d\d?):(\d\d)(:\d\d)?(?:\.\d+)? ?([ap]m)? ?(?:Z|UTC|[-+]\d\d:?\d\d)?$/i;
const LONGEST_DATE = 60;

/** A date in one of its usual spellings as ISO text: a month, a day, or a day and time. Else undefined. */
export function parseDate(text: string, order: DateOrder): string | undefined {
  if (text.length > LONGEST_DATE) return undefined;
  const tidy = text.trim().replace(/\s+/g, ' ').replace(WEEKDAY, '');
  const [year, month, day] = partsOf(tidy.replace(CLOCK, ''), order);
  if (!year || !month) return undefined;

  const century = year.length === 2 ? (Number(year) < 50 ? '20' : '19') : '';
  const date = [century + year, pad(month), ...(day ? [pad(day)] : [])].join('-');
  const iso = date + clockOf(tidy);
  return parseTime(iso) === undefined ? undefined : iso;
}

/** The order that more of these cells can be read in, or undefined when they do not tell. */
export function dateOrderOf(cells: readonly string[]): DateOrder | undefined {
  const readable = (order: DateOrder) => cells.filter((cell) => parseDate(cell, order)).length;
  const lead = readable('day') - readable('month');
  if (lead === 0) return undefined;
  return lead > 0 ? 'day' : 'month';
}

/** 1 to 12 for an English month name or its abbreviation, and 0 for anything else. */
export function monthNumber(name: string): number {
  const start = name.toLowerCase().replace(/\.$/, '');
  return start.length < 3 ? 0 : MONTHS.findIndex((month) => month.startsWith(start)) + 1;
}

/** Year, month and day. */
function partsOf(text: string, order: DateOrder): (string | undefined)[] {
  const words = text.replace(/(?<=\d)(st|nd|rd|th)\b/i, '').split(/[-/., ]+/);
  const shape = words.map(shapeOf).join('');
  const [first, second, third] = words.map((word) => String(monthNumber(word) || word));

  if (/[a-z]/i.test(text)) {
    if (/^YMn?$/.test(shape)) return [first, second, third];
    if (/^nM[Yn]$/.test(shape)) return [third, second, first];
    if (/^Mn[Yn]$/.test(shape)) return [third, first, second];
    // "Jan 24" may be a day or a year, so it stays text.
    return shape === 'MY' ? [second, first] : [];
  }

  // Without the same mark twice it is more likely a number: 2024.5, or 1 12 2024.
  if (/^\d{4}([-/.])\d+\1\d+$|^\d{4}[-/]\d\d$/.test(text)) return [first, second, third];
  if (/^\d\d?\/\d{4}$/.test(text)) return [second, first];
  if (/^\d\d?\. ?\d\d?\. ?\d{4}$|^\d\d\.\d\d\.\d\d$/.test(text)) return [third, second, first];
  if (!/^\d\d?([-/])\d\d?\1(\d\d|\d{4})$/.test(text)) return [];
  return order === 'day' ? [third, second, first] : [third, first, second];
}

function shapeOf(word: string): string {
  if (/^\d{4}$/.test(word)) return 'Y';
  if (/^\d\d?$/.test(word)) return 'n';
  return monthNumber(word) ? 'M' : '?';
}

/** Midnight is how spreadsheets write a plain date. */
function clockOf(text: string): string {
  const [, hour = '0', minute = '00', second = '', half] = CLOCK.exec(text) ?? [];
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const clock = `T${pad(String(hours))}:${minute}${second}`;
  return /[1-9]/.test(clock) ? clock : '';
}

function pad(digits: string): string {
  return digits.padStart(2, '0');
}
