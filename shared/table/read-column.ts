import type { Cell } from '../query/data-table.ts';
import { booleanColumn } from './boolean-column.ts';
import type { Guidance, TypedColumn } from './column-types.ts';
import { dateColumn, impliedDateColumn } from './date-column.ts';
import { numberColumn } from './number-column.ts';
import type { DateOrder } from './parse-date.ts';
import type { DecimalMark } from './parse-number.ts';
import type { RawCell } from './raw-cell.ts';
import { type Tally, tallyOf } from './tally.ts';
import { clearedTextColumn, textColumn } from './text-column.ts';

export type { Cell };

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

export type ReadColumn = TypedColumn & Column;

const READERS = { number: numberColumn, date: dateColumn, boolean: booleanColumn, text: textColumn };

/** Reads a chart's cells as numbers, dates or text, deciding once for the whole column. Labels stay as written. */
export function readColumn(name: string, cells: string[], reading: Reading = {}): ReadColumn {
  const tally = tallyOf(cells);
  const column = valueColumn(name, tally, { fallback: reading }) ?? textColumn(name, tally);
  return { ...column, type: column.type === 'boolean' ? 'text' : column.type };
}

/** The same for a dataset's column, which may also be true and false, or of the type that the user chose. */
export function readDataColumn(
  name: string,
  cells: readonly RawCell[],
  guidance: Guidance = {},
): TypedColumn {
  const tally = tallyOf(cells);
  const type = guidance.forced?.type;
  const column = type
    ? READERS[type](name, tally, guidance)
    : (valueColumn(name, tally, guidance) ?? booleanColumn(name, tally, guidance));
  return column ?? clearedTextColumn(name, tally);
}

function valueColumn(name: string, tally: Tally, guidance: Guidance): TypedColumn | undefined {
  return (
    impliedDateColumn(name, tally) ?? numberColumn(name, tally, guidance) ?? dateColumn(name, tally, guidance)
  );
}
