import type { Problem } from '../chart/chart-data.ts';
import { quoted } from '../chart/read-rows.ts';
import { LIMITS } from '../limits.ts';
import { columnWarnings } from './column-warnings.ts';
import { columnNames, hasHeader, isNumeric } from './find-header.ts';
import { isTotal, tableEnd, tableStart } from './margins.ts';
import { dateOrderOf } from './parse-date.ts';
import { decimalMarkOf } from './parse-number.ts';
import { filledCount, type Line } from './raw-cell.ts';
import { type Cell, type Column, type Reading, readColumn } from './read-column.ts';
import { splitCells } from './split-cells.ts';

export type Row = Record<string, Cell>;

export interface Table {
  columns: Column[];
  rows: Row[];
}

export interface ReadTable extends Table {
  hasHeader: boolean;
  /** All that was left out or could not be read. */
  warnings: string[];
  /** What the cells leave open, for the user to settle through a `Reading`. */
  doubts: { about: keyof Reading; column: string; example: string }[];
  /** The reading that was used where cells left it open. */
  reading: Reading;
}

const LONGEST_TEXT = 2_000_000;

/** Reads a block of cells, as pasted from a spreadsheet or a CSV file, into typed columns. */
export function readTable(text: string, chosen: Reading = {}): ReadTable | Problem {
  if (text.length > LONGEST_TEXT)
    return { problem: 'This is over 2 MB of text. Paste fewer rows or columns.' };
  const { lines, delimiter, openQuote } = splitCells(text);
  if (openQuote)
    return { problem: `Line ${openQuote} opens a quote that is never closed. Close or remove it.` };

  const warnings: string[] = [];
  const block = upright(withoutMargins(lines, warnings));
  if (block.length === 0) return { problem: 'Paste at least two columns: one of labels and one of values.' };

  const headed = hasHeader(block);
  const header = (headed && block[0]?.cells) || [];
  const body = block.slice(headed ? 1 : 0);
  if (body.length > LIMITS.typedRows) {
    return { problem: `These are ${body.length} rows, and a chart holds ${LIMITS.typedRows}. Paste fewer.` };
  }

  // An unquoted 1,200 among commas would otherwise be read as 1.
  const width = header.length || (body[0]?.cells.length ?? 0);
  const long = body.find(({ cells }) => cells.slice(width).some(Boolean));
  if (long) {
    const hint = `Put quotes around a cell that holds “${delimiter.trim() || 'a tab'}”.`;
    return {
      problem: `Line ${long.number} has ${long.cells.length} cells, but the first has ${width}. ${hint}`,
    };
  }

  const sample = body.slice(0, 200).flatMap(({ cells }) => cells);
  const decimal = chosen.decimal ?? decimalMarkOf(sample);
  const reading = {
    decimal: decimal ?? (delimiter === ';' ? ',' : '.'),
    dateOrder: chosen.dateOrder ?? dateOrderOf(sample),
  };
  const columns = columnNames(header, width).flatMap((name, index) => {
    const cells = body.map((line) => line.cells[index] ?? '');
    return header[index] || cells.some(Boolean) ? readColumn(name, cells, reading) : [];
  });

  return {
    columns: columns.map(({ name, type, unit }) => ({ name, type, unit })),
    rows: body.map((_, row) =>
      Object.fromEntries(columns.map(({ name, values }) => [name, values[row] ?? null])),
    ),
    hasHeader: headed,
    warnings: [
      ...warnings,
      ...columns.flatMap((column) => columnWarnings(column, (row) => `Line ${body[row]?.number}`)),
    ],
    doubts: columns.flatMap(({ name, doubt }) =>
      doubt ? { about: doubt.about, column: name, example: doubt.example } : [],
    ),
    reading,
  };
}

/** Leaves out titles above the table, and notes and a total under it. */
function withoutMargins(lines: Line[], warnings: string[]): Line[] {
  if (!lines.some((line) => filledCount(line) > 1)) return [];
  const start = tableStart(lines);
  let end = tableEnd(lines, start);
  if (end - start > 2 && isTotal(lines[end - 1])) end--;

  const left = [...lines.slice(0, start), ...lines.slice(end)].map(({ cells }) => cells.find(Boolean));
  if (left.length > 0) warnings.push(`Left out as a title, note or total: ${quoted(left)}.`);
  return lines.slice(start, end);
}

/** A row of labels over a row of numbers is a table on its side. */
function upright(lines: Line[]): Line[] {
  const [labels, values, third] = lines;
  if (!labels || !values || third) return lines;

  const onItsSide = values.cells.slice(1).every((cell) => !cell || isNumeric(cell));
  const wide = labels.cells.length > (isNumeric(values.cells[0] ?? '') ? 1 : 3);
  if (!onItsSide || !wide || !hasHeader(lines)) return lines;
  return labels.cells.map((label, index) => ({
    number: values.number,
    cells: [label, values.cells[index] ?? ''],
  }));
}
