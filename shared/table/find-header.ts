import { LIMITS } from '../limits.ts';
import { uniqueName } from '../text/names.ts';
import { parseBoolean } from './boolean-column.ts';
import { dateReadings } from './parse-date.ts';
import { isMissing, parseNumber } from './parse-number.ts';
import type { Line } from './raw-cell.ts';

const SAMPLE = 50;

/** Room is left for the number that tells a repeated name apart. */
const LONGEST_NAME = LIMITS.titleLength - 6;

/** Whether a cell holds a number, with either decimal mark. */
export function isNumeric(cell: string): boolean {
  return (parseNumber(cell, '.') ?? parseNumber(cell, ',')) !== undefined;
}

/** Whether a cell holds a date, in any order. */
export function isDate(cell: string): boolean {
  return dateReadings(cell) !== undefined;
}

/** Whether a cell holds anything but a label. */
export function isValue(cell: string): boolean {
  return isNumeric(cell) || isDate(cell) || parseBoolean(cell) !== undefined;
}

/** Whether the first line names the columns, which shows in its being unlike the lines under it. */
export function hasHeader(lines: Line[]): boolean {
  return lines.length > 1 && firstLineOf(lines) !== 'values';
}

/**
 * What the first line is: `headings` over columns of values, `values` like those under it,
 * or `text` in a table with no values to tell by.
 */
export function firstLineOf([first, ...rest]: Line[]): 'headings' | 'values' | 'text' {
  const cells = first?.cells ?? [];
  const sample = rest.slice(0, SAMPLE);
  const most = (index: number, test: (cell: string) => boolean) => {
    const given = sample.map((line) => line.cells[index] ?? '').filter((cell) => !isMissing(cell));
    return given.filter(test).length * 2 > given.length;
  };

  const valueColumns = [...cells.entries()].filter(([index]) => most(index, isValue));
  if (valueColumns.length === 0) return 'text';
  if (valueColumns.some(([, cell]) => !isValue(cell) && !isMissing(cell))) return 'headings';

  // "Unknown" or "Missing" may head a count.
  const given = valueColumns.filter(([, cell]) => cell !== '');
  if (given.length > 0 && given.every(([, cell]) => /^(missing|unknown|none)$/i.test(cell)))
    return 'headings';

  // Periods as headings: Region, 2023, 2024.
  const isPeriod = (cell: string) => /^(1[89]|2[01])\d\d$/.test(cell) || isDate(cell);
  const headings = given.filter(([index]) => index > 0);
  const periods = headings.filter(([index]) => !most(index, isPeriod));
  const arePeriods = headings.every(([, cell]) => isPeriod(cell)) && periods.length * 2 > headings.length;
  const isNamed = !cells[0] || /^(country|region|state|city|name|category|product|item)$/i.test(cells[0]);
  if (arePeriods && headings.length > (isNamed ? 0 : 1)) return 'headings';

  return isCounting(cells) && !sample.some((line) => isCounting(line.cells)) ? 'headings' : 'values';
}

/** Columns that are numbered: 0, 1, 2, or Size, 1, 2, 3, 4. */
function isCounting([first = '', ...rest]: string[]): boolean {
  const isLabelled = !isValue(first);
  const numbers = isLabelled ? rest : [first, ...rest];
  const start = isLabelled && rest[0] === '1' ? 1 : 0;
  return numbers.length > 2 + start && numbers.every((cell, index) => cell === String(start + index));
}

/** A heading on one line, and no longer than a name may be. */
export function tidyHeading(heading: string): string {
  const tidy = heading.replace(/\s+/g, ' ').trim();
  return tidy.length > LONGEST_NAME
    ? `${tidy.slice(0, LONGEST_NAME).replace(/[\ud800-\udbff]$/, '')}…`
    : tidy;
}

/** A distinct name for every column, whatever the header leaves empty or repeats. */
export function columnNames(header: string[], count: number): string[] {
  const wanted = Array.from({ length: count }, (_, index) => tidyHeading(header[index] ?? ''));
  // No row can hold this key.
  const used = new Set(['', '__proto__']);
  const taken = new Set([...used, ...wanted]);

  return wanted.map((heading, index) => {
    const name = used.has(heading) ? uniqueName(heading || `Column ${index + 1}`, taken, ' ') : heading;
    used.add(name);
    taken.add(name);
    return name;
  });
}
