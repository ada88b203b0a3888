import { type DateOrder, dateOrderOf, parseDate } from './parse-date.ts';
import { type DecimalMark, decimalMarkOf, isMissing, parseNumber, parseQuantity } from './parse-number.ts';

export type Cell = string | number | boolean | null;

export interface Column {
  name: string;
  type: 'text' | 'number' | 'date' | 'boolean';
  /** `%`, or the ISO code of a currency. */
  unit?: string;
}

/** How to read what a column's own cells leave open. */
export interface Reading {
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
}

export interface ReadColumn extends Column {
  values: Cell[];
  /** The cells that are not of the column's type, by position. They stay as text. */
  strays: number[];
  /** A cell that could be read in two ways, and the setting that decides. */
  doubt?: { about: keyof Reading; example: string };
  /** Its numbers are not all in the same unit. */
  mixedUnits?: boolean;
}

/** Leading zeros and more digits than a number holds mark a code. */
const CODE = /^0\d+$|^\d{16,}$/;

/** Bands such as `22-23` and `65+` make the plain numbers among them labels too. */
const BAND = /^\d+ ?([-–] ?\d+|\+)$/;

/** Reads cells as numbers, dates or text, deciding once for the whole column. */
export function readColumn(name: string, cells: string[], reading: Reading = {}): ReadColumn {
  const given = cells.filter((cell) => !isMissing(cell));
  return (
    readNumbers(name, cells, given, reading) ?? readDates(name, cells, given, reading) ?? asText(name, cells)
  );
}

function readNumbers(
  name: string,
  cells: string[],
  given: string[],
  reading: Reading,
): ReadColumn | undefined {
  const told = decimalMarkOf(given);
  const decimal = told ?? reading.decimal ?? '.';
  const quantities = given.flatMap((cell) => parseQuantity(cell, decimal) ?? []);
  if (quantities.length * 2 <= given.length || given.some((cell) => CODE.test(cell))) return undefined;
  if (given.filter((cell) => BAND.test(cell)).length > 1) return undefined;

  const example = told ? undefined : given.find((cell) => parseNumber(cell, '.') !== parseNumber(cell, ','));
  const units = new Set(quantities.filter(({ value }) => value !== 0).map(({ unit }) => unit));
  const named = [...units].filter(Boolean);
  return {
    name,
    type: 'number',
    ...convert(cells, (cell) => parseNumber(cell, decimal)),
    unit: named.length === 1 ? named[0] : undefined,
    // Accounts often put the currency sign on the first line alone.
    mixedUnits: named.length > 1 || (units.has('%') && units.size > 1),
    doubt: example ? { about: 'decimal', example } : undefined,
  };
}

function readDates(name: string, cells: string[], given: string[], reading: Reading): ReadColumn | undefined {
  const told = dateOrderOf(given);
  const order = told ?? reading.dateOrder;
  if (given.filter((cell) => parseDate(cell, order ?? 'day')).length * 2 <= given.length) return undefined;

  const example = told
    ? undefined
    : given.find((cell) => parseDate(cell, 'day') !== parseDate(cell, 'month'));
  const doubt = example ? ({ about: 'dateOrder', example } as const) : undefined;
  if (doubt && !order) return { ...asText(name, cells), doubt };
  return { name, type: 'date', ...convert(cells, (cell) => parseDate(cell, order ?? 'day')), doubt };
}

function asText(name: string, cells: string[]): ReadColumn {
  return { name, type: 'text', values: cells.map((cell) => cell || null), strays: [] };
}

function convert(cells: string[], parse: (cell: string) => Cell | undefined) {
  const parsed = cells.map((cell) => (isMissing(cell) ? null : parse(cell)));
  return {
    values: cells.map((cell, index) => (parsed[index] === undefined ? cell : parsed[index])),
    strays: [...parsed.keys()].filter((index) => parsed[index] === undefined),
  };
}
