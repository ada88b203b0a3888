import { monthIndex, parseTime } from '../chart/time.ts';
import { wordsOf } from './codes.ts';
import type { Guidance, OpenQuestion, TypedColumn } from './column-types.ts';
import { compactDate, dateOfSerial, impliedDate, shortMonth } from './counted-dates.ts';
import { shortMonthName } from './month-names.ts';
import { type AnyDateOrder, type DateReadings, dateReadings } from './parse-date.ts';
import { type RawCell, textOf } from './raw-cell.ts';
import { countWhere, most, parseMost, spread, type Tally } from './tally.ts';
import { textColumn } from './text-column.ts';

type Parsed = (DateReadings | undefined)[];

const ORDERS = ['day', 'month', 'year'] as const;

/** Excel's counts of days from 1954 to 2064. */
const LIKELY_SERIAL = /^[2-5]\d{4}(\.\d+)?$/;

/** Seconds or milliseconds since 1970, from 2001 to 2033. */
const LIKELY_UNIX_TIME = /^1\d{9}(\d{3}|\.\d+)?$/;
const TIME_NAME =
  /^(time|ts|created|updated)$|\b(timestamp|datetime|epoch|(?<!to )date|\w+ed at)( ms| utc)?$/i;

/** A column that is mostly dates, all read in one order. If nothing tells which, it is text with a doubt. */
export function dateColumn(
  name: string,
  tally: Tally,
  { forced = {}, fallback = {} }: Guidance,
): TypedColumn | undefined {
  const isForced = forced.type === 'date';
  const parsed = parseMost(tally, (cell) => readingsOf(cell, isForced), isForced);
  if (!parsed || (!isForced && holdsSeasons(tally))) return undefined;

  const { likely, isMixed } = weighOrders(tally, parsed);
  const told = likely.length === 1 ? likely[0] : undefined;
  const named = [orderInName(name), fallback.dateOrder].filter((order) => order && likely.includes(order));
  const doubt =
    forced.dateOrder || (told && !isMixed) ? undefined : questionOf(tally, parsed, isMixed ? ORDERS : likely);

  // Points between the numbers are the custom where the day comes first.
  const byCustom = doubt && !isMixed && /^\d+\./.test(doubt.example) && likely.includes('day');
  const order = forced.dateOrder ?? told ?? named[0] ?? (byCustom || !doubt ? likely[0] : undefined);
  if (!order) return { ...textColumn(name, tally), doubt: doubt && { ...doubt, isMixed } };

  const dates = parsed.map((readings) => readings?.[order]);
  if (!isForced && !forced.dateOrder && !most(tally, (_, index) => dates[index])) return undefined;

  const zones = new Set(parsed.map((readings) => readings?.zone).filter(Boolean));
  const isOpen = doubt && !byCustom && !orderInName(name);
  return {
    name,
    type: 'date',
    ...spread(tally, withEvenClocks(dates)),
    doubt: isOpen ? { ...doubt, used: order, isMixed } : undefined,
    told: isMixed ? undefined : { dateOrder: told },
    remarks:
      zones.size > 1 ? ['mixes time zones. Each time is kept as it is written, without its zone.'] : [],
  };
}

/** Dates that one cell alone would not give away: `20240305` or `45356` under "Date", a Unix time, or a run of `Mar-24`. */
export function impliedDateColumn(name: string, tally: Tally): TypedColumn | undefined {
  function allAs(parse: (text: string) => string | undefined): string[] | undefined {
    const dates = parseMost(tally, (cell) => parse(textOf(cell)), false);
    return dates?.every((date) => date !== undefined) ? dates : undefined;
  }
  const column = (dates: string[], remarks: string[] = []): TypedColumn => ({
    name,
    type: 'date',
    ...spread(tally, withEvenClocks(dates)),
    remarks,
  });
  function counted(dates: string[], how: string): TypedColumn {
    const example = `${textOf(tally.given[0]?.cell)} is ${dates[0]}`;
    return column(dates, [`is read as ${how}: ${example}. Set its type if that is wrong.`]);
  }

  const months = allAs(shortMonth);
  if (months && isRunOfMonths(months)) return column(months);

  const times =
    TIME_NAME.test(wordsOf(name)) &&
    allAs((text) => (LIKELY_UNIX_TIME.test(text) ? impliedDate(text) : undefined));
  if (times) return counted(times, 'Unix time, in UTC');
  if (!/\b(date|datum|fecha|day)$|^date\b/i.test(wordsOf(name))) return undefined;

  const compact = allAs(compactDate);
  if (compact) return column(compact);

  const isDate = /(^|\w )date$|^(datum|fecha)$/i.test(wordsOf(name)) && !/\bto date$/i.test(wordsOf(name));
  const serials =
    isDate && allAs((text) => (LIKELY_SERIAL.test(text) ? dateOfSerial(Number(text)) : undefined));
  return serials ? counted(serials, 'Excel’s count of days') : undefined;
}

function readingsOf(cell: RawCell, isForced: boolean): DateReadings | undefined {
  const readings = typeof cell === 'string' ? dateReadings(cell) : undefined;
  const implied = !readings && isForced && impliedDate(textOf(cell));
  return implied ? { day: implied, month: implied, year: implied } : readings;
}

/** The orders that read the most cells, and whether some cells can only be read in another. */
function weighOrders(tally: Tally, parsed: Parsed): { likely: AnyDateOrder[]; isMixed: boolean } {
  const counts = ORDERS.map((order) => countWhere(tally, (_, index) => parsed[index]?.[order]));
  const highest = Math.max(...counts);
  const best = ORDERS.filter((_, index) => counts[index] === highest);
  const isMixed = countWhere(tally, (_, index) => parsed[index]) > highest;

  // Nearly any 25/03/24 also reads with the year first. That is rare, so it needs dates that lie closer together.
  const [usual] = best;
  const isRival = best.length === 2 && usual && best[1] === 'year';
  return { likely: isRival && spanOf(parsed, 'year') >= spanOf(parsed, usual) ? [usual] : best, isMixed };
}

function spanOf(parsed: Parsed, order: AnyDateOrder): number {
  const dates = parsed.flatMap((readings) => readings?.[order] ?? []).sort();
  return (parseTime(dates.at(-1) ?? '') ?? 0) - (parseTime(dates[0] ?? '') ?? 0);
}

/** The first cell that these orders read differently. */
function questionOf(
  { given }: Tally,
  parsed: Parsed,
  orders: readonly AnyDateOrder[],
): OpenQuestion | undefined {
  const differ = (each?: DateReadings) =>
    (each?.day !== each?.month || each?.day !== each?.year) &&
    orders.some((one) => each?.[one] && orders.some((other) => each[other] && each[other] !== each[one]));
  // A cell such as 01/01/24 would not show the difference between the two usual orders.
  const telling = parsed.findIndex((each) => differ(each) && each?.day !== each?.month);
  const at = telling < 0 ? parsed.findIndex(differ) : telling;
  if (at < 0 || (telling < 0 && orders.includes('day') && orders.includes('month'))) return undefined;

  const readings = orders.flatMap((order): [string, string][] => {
    const date = parsed[at]?.[order];
    return date ? [[order, dayInWords(date)]] : [];
  });
  return { about: 'dateOrder', example: textOf(given[at]?.cell), readings };
}

/** `3 Apr 2025`, which nobody can read the other way round. */
function dayInWords(iso: string): string {
  return `${Number(iso.slice(8, 10))} ${shortMonthName(Number(iso.slice(5, 7)))} ${iso.slice(0, 4)}`;
}

/** As in `Due (DD/MM/YYYY)`. */
function orderInName(name: string): AnyDateOrder | undefined {
  if (/\b[yja]{2,4}[-/.]mm?[-/.][dtj]/i.test(name)) return 'year';
  if (/\b[dtj]{1,2}[-/.]mm?[-/.][yja]{2}/i.test(name)) return 'day';
  return /\bmm?[-/.]dd?[-/.]yy/i.test(name) ? 'month' : undefined;
}

/** 2009-10, 2010-11 and 2011-12 are school years or seasons. */
function holdsSeasons({ given }: Tally): boolean {
  const isSeason = (text: string) =>
    /^\d{4}[-/]\d\d$/.test(text) && (Number(text.slice(0, 4)) + 1) % 100 === Number(text.slice(5));
  return given.length > 1 && given.every(({ cell }) => isSeason(textOf(cell)));
}

/** Read as days, Jan-24, Feb-24 and Mar-24 would not follow one another. */
function isRunOfMonths(months: string[]): boolean {
  const indexes = [...new Set(months)].map((month) => monthIndex(parseTime(month) ?? 0));
  return indexes.length > 2 && Math.max(...indexes) - Math.min(...indexes) < indexes.length * 1.5;
}

/** Among times of day, midnight is one too. */
function withEvenClocks(dates: (string | undefined)[]): (string | undefined)[] {
  if (!dates.some((date) => date?.includes('T'))) return dates;
  return dates.map((date) => (date?.length === 10 ? `${date}T00:00:00` : date));
}
