import { monthInDate } from './month-names.ts';

export { monthNumber } from './month-names.ts';

/** Which comes first in a date such as 03/04/2025. */
export type DateOrder = 'day' | 'month';

/** In 03/04/05, the year may come first too. */
export type AnyDateOrder = DateOrder | 'year';

/** A date as ISO text, in each order that it can be read in. They are all the same if its spelling is clear. */
export type DateReadings = Partial<Record<AnyDateOrder, string>> & {
  /** The offset that was written after its time, such as `+0200`. It is never applied. */
  zone?: string;
};

type Parts = [year?: string, month?: string, day?: string];

const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const CLOCK =
  /(?:,? at |,?[T ])(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.?m\.?)? ?((?:UTC|GMT)?[-+]\d\d(?::?\d\d)?|Z|UTC|GMT|[ECMP][SD]T|[CEW]ES?T|[BIJ]ST)?(?: \([a-z ]+\))?$/i;
const ISO_DAY = /^(\d{4})-(\d\d)-(\d\d)$/;
const THREE_NUMBERS = /^(\d\d?)([-/]|\. ?)(\d\d?)\2(\d\d|\d{4})\.?$/;
const LONGEST_DATE = 80;
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** A date in one of its usual spellings as ISO text: a month, a day, or a day and time. Else undefined. */
export function parseDate(text: string, order: AnyDateOrder): string | undefined {
  return dateReadings(text)?.[order];
}

/** All the ways to read a date, or undefined if there is none. */
export function dateReadings(text: string): DateReadings | undefined {
  if (text.length > LONGEST_DATE || !/\d\d/.test(text)) return undefined;
  const tidy = text.trim().replace(/\s+/g, ' ').replace(WEEKDAY, '');
  const time = tidy.includes(':') ? CLOCK.exec(tidy) : null;
  const clock = time ? clockOf(time) : '';
  if (clock === undefined) return undefined;

  const date = time ? tidy.slice(0, time.index) : tidy;
  const [day, month, year] = ordersOf(date).map((parts) => isoOf(parts, clock));
  if (!day && !month && !year) return undefined;
  return {
    day,
    month,
    year,
    zone: time?.[6]?.replace(/^(Z|UTC|GMT)$|:/gi, (_, utc) => (utc ? '+0000' : '')),
  };
}

/** The order that more of these cells can be read in, or undefined when they do not tell. */
export function dateOrderOf(cells: readonly string[]): DateOrder | undefined {
  const readable = (order: DateOrder) => cells.filter((cell) => parseDate(cell, order)).length;
  const lead = readable('day') - readable('month');
  if (lead === 0) return undefined;
  return lead > 0 ? 'day' : 'month';
}

/** A date's parts with the day, the month and the year first. */
function ordersOf(text: string): Parts[] {
  const [, first = '', mark, second = '', third = ''] = THREE_NUMBERS.exec(text) ?? [];
  if (!mark) {
    const parts = clearPartsOf(text);
    return [parts, parts, parts];
  }

  // 1.2.10 is more likely a version.
  if (mark === '.' && third.length === 2 && (first + second).length < 4) return [];
  const canLead = first.length === 2 && third.length === 2;
  return [[third, second, first], [third, first, second], canLead ? [first, second, third] : []];
}

function clearPartsOf(text: string): Parts {
  const [, year, month, day] =
    ISO_DAY.exec(text) ?? /^(\d{4}) ?[年년] ?(\d\d?) ?[月월](?: ?(\d\d?) ?[日일])?$/.exec(text) ?? [];
  if (year) return [year, month, day];
  if (/\p{L}/u.test(text)) return partsInWords(text);

  // Without the same mark twice it is more likely a number: 2024.5, or 1 12 2024.
  const [first, second, third] = text.match(/\d+/g) ?? [];
  if (/^\d{4}([-/]|\. ?)\d\d?\1\d\d?\.?$|^\d{4}[-/]\d\d$/.test(text)) return [first, second, third];
  return /^\d\d?\/\d{4}$|^\d\d-(19|20)\d\d$/.test(text) ? [second, first] : [];
}

function partsInWords(text: string): Parts {
  const [, year, month] = /^(\d{4})M(\d\d)$/.exec(text) ?? [];
  if (year) return [year, month];

  const words = text
    .replace(/(?<=\d)(st|nd|rd|th|er)\b| (of|de)(?= )/gi, '')
    .replace(/^(\d\d?)([a-z]{3})(\d\d|\d{4})$/i, '$1 $2 $3')
    .split(/[-/., ]+/);
  if (words.length > 3) return [];
  const shape = words.map(shapeOf).join('');
  const [first, second, third] = words.map((word) => (/^\d/.test(word) ? word : String(monthInDate(word))));

  if (/^YMn?$/.test(shape)) return [first, second, third];
  if (/^nM[Yn]$/.test(shape)) return [third, second, first];
  if (/^Mn[Yn]$/.test(shape)) return [third, first, second];
  // "Jan 24" may be a day or a year, so it stays text.
  return shape === 'MY' ? [second, first] : [];
}

function shapeOf(word: string): string {
  if (/^\d{4}$/.test(word)) return 'Y';
  if (/^\d\d?$/.test(word)) return 'n';
  return monthInDate(word) ? 'M' : '?';
}

function isoOf([written = '', month, day]: Parts, clock: string): string | undefined {
  const year = written.length === 2 ? (Number(written) < 50 ? '20' : '19') + written : written;
  const days = DAYS_IN_MONTH[Number(month) - 1];
  if (year.length !== 4 || !month || !days) return undefined;
  if (!day) return clock ? undefined : `${year}-${pad(month)}`;

  const last = days === 28 && isLeap(Number(year)) ? 29 : days;
  return Number(day) < 1 || Number(day) > last ? undefined : `${year}-${pad(month)}-${pad(day)}${clock}`;
}

function isLeap(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** Midnight is how spreadsheets write a plain date. */
function clockOf([, hour, minute, second = '00', fraction = '', half]: RegExpExecArray): string | undefined {
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  if (Number(hour) > 23 || Number(minute) > 59 || Number(second) > 59) return undefined;

  const clock = `T${pad(String(hours))}:${minute}:${second}${/[1-9]/.test(fraction) ? `.${fraction}` : ''}`;
  return /[1-9]/.test(clock) ? clock : '';
}

function pad(digits: string): string {
  return digits.padStart(2, '0');
}
