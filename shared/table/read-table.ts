import type { Problem } from '../chart/chart-data.ts';
import { quoted } from '../chart/read-rows.ts';
import { LIMITS } from '../limits.ts';
import { columnNames, hasHeader, isNumeric } from './find-header.ts';
import { dateOrderOf } from './parse-date.ts';
import { decimalMarkOf } from './parse-number.ts';
import { type Cell, type Column, type ReadColumn, type Reading, readColumn } from './read-column.ts';
import { type Line, splitCells } from './split-cells.ts';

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
    warnings: [...warnings, ...columns.flatMap((column) => warningsOf(column, body))],
    doubts: columns.flatMap(({ name, doubt }) => (doubt ? { ...doubt, column: name } : [])),
    reading,
  };
}

/** Leaves out titles above the table, and notes and a total under it. */
function withoutMargins(lines: Line[], warnings: string[]): Line[] {
  const filled = ({ cells }: Line) => cells.filter(Boolean).length;
  const width = lines.find((line) => filled(line) > 1)?.cells.length ?? 0;

  // A lone cell after an empty corner is a heading, and a last label with an empty value is a row.
  const isCorner = ({ cells }: Line) => width === 2 && !cells[0];
  const preamble = preambleLength(lines);
  const start = lines.findIndex((line, index) => index >= preamble && (filled(line) > 1 || isCorner(line)));
  if (start < 0) return [];
  const isRow = (line: Line, index: number) =>
    filled(line) > 1 || (line.cells.length > 1 && line.number - 1 === lines[index - 1]?.number);
  let end = lines.findLastIndex(isRow) + 1;
  if (end - start > 2 && /^(grand )?(totals?|sum):?$/i.test(lines[end - 1]?.cells[0] ?? '')) end--;

  const left = [...lines.slice(0, start), ...lines.slice(end)].map(({ cells }) => cells.find(Boolean));
  if (left.length > 0) warnings.push(`Left out as a title, note or total: ${quoted(left)}.`);
  return lines.slice(start, end);
}

/** How many lines such as `Source, World Bank` stand above a blank line and a much wider table. */
function preambleLength(lines: Line[]): number {
  const top = lines.slice(0, 10);
  const widest = top.findIndex(({ cells }) => cells.length > 2 * (top[0]?.cells.length ?? 0));
  const [above, first] = [top[widest - 1], top[widest]];
  return above && first && first.number > above.number + 1 ? widest : 0;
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

function warningsOf({ name, type, values, strays, mixedUnits }: ReadColumn, body: Line[]): string[] {
  const [first] = strays;
  const more = strays.length > 1 ? `, nor are ${strays.length - 1} more` : '';
  return [
    ...(first === undefined
      ? []
      : [`Line ${body[first]?.number}, “${name}”: ${quoted([values[first]])} is not a ${type}${more}.`]),
    ...(mixedUnits ? [`“${name}” mixes units. Its numbers are not converted, and 5% counts as 0.05.`] : []),
  ];
}
