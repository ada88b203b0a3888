import type { Doubt, TableOptions } from '../api/datasets.ts';
import { quoted } from '../chart/read-rows.ts';
import type { DataTable } from '../query/data-table.ts';
import type { Notation, OpenQuestion, TypedColumn } from './column-types.ts';
import { columnWarnings } from './column-warnings.ts';
import { mayHoldLists, settleLists } from './comma-lists.ts';
import type { DecimalMark } from './parse-number.ts';
import type { RawCell } from './raw-cell.ts';
import { readDataColumn } from './read-column.ts';

/** Named columns of cells that have no types yet. */
export interface RawTable {
  columns: { name: string; cells: RawCell[] }[];
  length: number;
  /** A row as the user would find it in the file, such as `Line 14`. */
  placeOf(row: number): string;
  /** The decimal mark that is usual in this kind of file. */
  usualDecimal?: DecimalMark;
  /** Whether this kind of file writes a bare 1.234 only for a fraction, as JSON and comma-separated files do. */
  hasPlainPoints?: boolean;
}

export interface TypedTable {
  table: DataTable;
  warnings: string[];
  doubts: Doubt[];
}

const CHOICE_NAMES: Record<string, string> = {
  day: 'day first',
  month: 'month first',
  year: 'year first',
  '.': 'decimal point',
  ',': 'decimal comma',
};

/** Gives each column a type. What its cells leave open is settled by the options, or else by the other columns. */
export function typeColumns(
  raw: RawTable,
  options: TableOptions,
  onProgress?: (done: number) => void,
): TypedTable {
  const forced = new Map(options.columns?.map((column) => [column.name, column]));
  const read = ({ name, cells }: RawTable['columns'][number], { decimal, dateOrder }: Notation) =>
    readDataColumn(name, cells, {
      forced: forced.get(name),
      fallback: { decimal: decimal ?? raw.usualDecimal, dateOrder },
    });

  const firsts = raw.columns.map((column, index) => {
    onProgress?.(index / raw.columns.length);
    const typed = read(column, options);
    const own = forced.get(column.name);
    return { column, typed, mayBeLists: !own?.type && !own?.decimal && mayHoldLists(typed, column.cells) };
  });
  const told = firsts.map(({ typed, mayBeLists }) =>
    mayBeLists && raw.hasPlainPoints ? undefined : typed.told,
  );
  const settled: Notation = {
    decimal: options.decimal ?? agreed(told.map((each) => each?.decimal)),
    dateOrder: options.dateOrder ?? agreed(told.map((each) => each?.dateOrder)),
  };
  const columns = firsts.map(({ column, typed, mayBeLists }) => {
    if (mayBeLists) {
      const others = raw.columns.filter((other) => other !== column).map(({ cells }) => cells);
      return settleLists(typed, column.cells, others, settled.decimal === ',' || !raw.hasPlainPoints);
    }
    const { doubt } = typed;
    const clue = doubt && !doubt.isMixed && settled[doubt.about];
    return clue && clue !== doubt.used ? read(column, settled) : typed;
  });

  return {
    table: {
      columns: columns.map(({ name, type, unit }) => ({ name, type, ...(unit && { unit }) })),
      cells: columns.map(({ values }) => values),
      length: raw.length,
    },
    warnings: columns.flatMap((column) => columnWarnings(column, raw.placeOf)),
    doubts: columns.flatMap((column) => {
      const { doubt } = column;
      return doubt && isOpen(doubt, doubt.isMixed ? options : settled, raw) ? doubtOf(column, doubt) : [];
    }),
  };
}

/** The one value among those that are given, if they agree. */
function agreed<Value>(values: (Value | undefined)[]): Value | undefined {
  const [first, another] = new Set(values.filter((value) => value !== undefined));
  return another === undefined ? first : undefined;
}

function isOpen({ about, example, used, isMixed }: OpenQuestion, settled: Notation, raw: RawTable): boolean {
  if (used && used === settled[about]) return false;
  if (used !== '.' || isMixed) return true;
  // Nobody writes $1,234 for a dollar and a bit.
  return example.includes(',') ? !/[$£¥₹]/.test(example) : !raw.hasPlainPoints;
}

function doubtOf({ name }: TypedColumn, { about, example, readings, used }: OpenQuestion): Doubt {
  const ask = about === 'decimal' ? 'How are its numbers written?' : 'What comes first in its dates?';
  return {
    column: name,
    about,
    question: `${quoted([example])} in “${name}” can be read in more than one way. ${ask}`,
    choices: readings.map(([value, read]) => ({ value, label: `${read} (${CHOICE_NAMES[value]})` })),
    ...(used && { assumed: used }),
  };
}
