import { toText } from '../json.ts';
import {
  allRows,
  type Cell,
  type Column,
  columnOf,
  type DataTable,
  keepRows,
  type RowSet,
} from './data-table.ts';
import { dictionaryOf } from './dictionary.ts';

export const OPERATORS = [
  'equals',
  'notEquals',
  'contains',
  'greaterThan',
  'atLeast',
  'lessThan',
  'atMost',
  'isEmpty',
  'isNotEmpty',
] as const;

/** A test of one column. With a list as its value, `equals` and `contains` mean any of them. */
export interface Where {
  column: string;
  op: (typeof OPERATORS)[number];
  value?: Cell | Cell[];
}

const ORDERS = {
  greaterThan: (order: number) => order > 0,
  atLeast: (order: number) => order >= 0,
  lessThan: (order: number) => order < 0,
  atMost: (order: number) => order <= 0,
};

/** The rows that pass every test. Throws if a test names no column, or has a value of the wrong kind. */
export function rowsWhere(table: DataTable, tests: Where[], rows: RowSet = allRows(table)): RowSet {
  return tests.reduce((kept, test) => {
    const column = columnOf(table, test.column);
    const { values, codes } = dictionaryOf(column.cells);
    const passes = values.map(testOf(column, test));
    return keepRows(kept, (row) => passes[codes[row] ?? 0]);
  }, rows);
}

function testOf(column: Column, { op, value = null }: Where): (cell: Cell) => boolean {
  if (op === 'isEmpty' || op === 'isNotEmpty') return (cell) => (cell === null) === (op === 'isEmpty');

  const wanted = [value].flat();
  if (op === 'contains') {
    const texts = wanted.map(lowerCase);
    return (cell) => cell !== null && texts.some((text) => lowerCase(cell).includes(text));
  }

  const comparers = wanted.map((each) => comparer(column, each));
  const equals = (cell: Cell) => comparers.some((compare) => compare(cell) === 0);
  if (op === 'equals') return equals;
  if (op === 'notEquals') return (cell) => !equals(cell);
  return (cell) => comparers.every((compare) => ORDERS[op](compare(cell)));
}

/** Gives how a cell stands to a value: below zero if it comes before, and NaN if the two cannot be compared. */
function comparer({ name, type }: Column, value: Cell): (cell: Cell) => number {
  if (value === null || value === '') return (cell) => (cell === null ? 0 : Number.NaN);
  const text = lowerCase(value).trim();

  if (type === 'number') {
    if (!text || !Number.isFinite(Number(text)))
      throw new Error(`“${name}” holds numbers, and “${value}” is not one.`);
    return (cell) => (typeof cell === 'number' ? cell - Number(text) : Number.NaN);
  }
  if (type !== 'date') return (cell) => (cell === null ? Number.NaN : order(lowerCase(cell).trim(), text));

  if (!/^\d{4}(-\d\d){0,2}([t ][\d:.]+z?)?$/.test(text))
    throw new Error(`“${name}” holds dates, and “${value}” is not one. Write 2024, 2024-03 or 2024-03-09.`);
  // The shorter of the two stands for its whole period, so 2024-03 equals every day of that month.
  const date = text.replace(/[t ]/, 'T').replace('z', '');
  return (cell) =>
    typeof cell === 'string' && /^\d{4}/.test(cell)
      ? order(cell.slice(0, date.length), date.slice(0, cell.length))
      : Number.NaN;
}

function order(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function lowerCase(cell: Cell): string {
  return toText(cell).toLowerCase();
}
