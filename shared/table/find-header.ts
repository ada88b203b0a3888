import { uniqueName } from '../text/names.ts';
import { parseDate } from './parse-date.ts';
import { isMissing, parseNumber } from './parse-number.ts';
import type { Line } from './split-cells.ts';

const SAMPLE = 50;

/** Whether a cell holds a number, with either decimal mark. */
export function isNumeric(cell: string): boolean {
  return (parseNumber(cell, '.') ?? parseNumber(cell, ',')) !== undefined;
}

/** Whether a cell holds a date, in either order. */
export function isDate(cell: string): boolean {
  return (parseDate(cell, 'day') ?? parseDate(cell, 'month')) !== undefined;
}

/** Whether the first line names the columns, which shows in its being unlike the lines under it. */
export function hasHeader([first, ...rest]: Line[]): boolean {
  if (!first || rest.length === 0) return false;
  const most = (index: number, test: (cell: string) => boolean) => {
    const cells = rest.slice(0, SAMPLE).map((line) => line.cells[index] ?? '');
    const given = cells.filter((cell) => !isMissing(cell));
    return given.filter(test).length * 2 > given.length;
  };

  const isValue = (cell: string) => isNumeric(cell) || isDate(cell);
  const valueColumns = [...first.cells.entries()].filter(([index]) => most(index, isValue));
  if (valueColumns.length === 0) return true;
  if (valueColumns.some(([, cell]) => !isValue(cell) && !isMissing(cell))) return true;

  // Periods as headings: Region, 2023, 2024.
  const isPeriod = (cell: string) => /^(19|20)\d\d$/.test(cell) || isDate(cell);
  const headings = valueColumns.filter(([index]) => index > 0);
  const periods = headings.every(([index, cell]) => isPeriod(cell) && !most(index, isPeriod));
  return periods && headings.length > (first.cells[0] ? 1 : 0);
}

/** A distinct name for every column, whatever the header leaves empty or repeats. */
export function columnNames(header: string[], count: number): string[] {
  // No row can hold this key.
  const taken = new Set(['__proto__']);
  return Array.from({ length: count }, (_, index) => {
    const name = uniqueName(header[index]?.replace(/\s+/g, ' ') || `Column ${index + 1}`, taken, ' ');
    taken.add(name);
    return name;
  });
}
