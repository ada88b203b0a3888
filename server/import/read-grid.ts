import { quoted } from '#shared/chart/read-rows.ts';
import { hasHeader, isValue } from '#shared/table/find-header.ts';
import { addsUp, asText, isTotal, startsWithUnits, tableEnd, tableStart } from '#shared/table/margins.ts';
import { extentOf, type Line, type RawCell, textOf } from '#shared/table/raw-cell.ts';
import { nameColumns } from './name-columns.ts';
import type { RawFile } from './raw-file.ts';
import { checkShape, refusal } from './refusal.ts';

type Lines = Line<RawCell>[];

/** The table within some lines. */
export interface Block {
  header?: Line;
  body: Lines;
  /** What was left out. */
  warnings: string[];
}

/** What a file calls its lines. */
type Noun = 'Line' | 'Row';

const SAMPLE = 60;

/** Finds the header and the rows among lines that are not blank. `headerRow` is as in the table options. */
export function findBlock(lines: Lines, noun: Noun, headerRow?: number): Block {
  const start = headerRow === undefined ? tableStart(lines) : chosenStart(lines, noun, headerRow);
  const end = tableEnd(lines, start);
  const top = asText(lines.slice(start, Math.min(end, start + SAMPLE)));
  const isHeaded = headerRow === undefined ? startsWithHeader(top) : headerRow > 0;
  const header = isHeaded ? top[0] : undefined;

  const units = header && startsWithUnits(top.slice(1)) ? top.slice(1, 2) : [];
  const rows = lines.slice(start + (header ? 1 : 0) + units.length, end);
  // Files that were joined end to end bring their header along.
  const isEcho = ({ cells }: Line<RawCell>) =>
    header !== undefined &&
    extentOf(header) > 1 &&
    header.cells.every((cell, at) => cell === (cells[at] ?? ''));
  const body = rows.filter((line) => !isEcho(line));

  const last = body.at(-1);
  const hasTotal = last !== undefined && body.length > 2 && isTotal(last);
  const isSum = hasTotal && addsUp(last, body.slice(0, -1));
  const warnings = [
    ...leftOut(lines.slice(0, start), noun, 'above the table'),
    ...leftOut(units, noun, 'as a row of units'),
    ...leftOut(rows.filter(isEcho), noun, 'as a repeat of the header'),
    ...leftOut(isSum ? [last] : [], noun, 'as the total of the rows above'),
    ...leftOut(lines.slice(end), noun, 'as a note under the table'),
  ];
  if (hasTotal && !isSum)
    warnings.push(
      `${noun} ${last.number} looks like a total, but is not the sum of the rows above. It is kept as a row.`,
    );
  if (
    header &&
    headerRow === undefined &&
    extentOf(header) === 1 &&
    body.some(({ cells }) => cells[0] === header.cells[0])
  )
    warnings.push(
      `${noun} ${header.number} is taken as the header, but ${quoted(header.cells.slice(0, 1))} is also a row. If the list has no header, choose none.`,
    );
  if (!header && headerRow === undefined)
    warnings.push(
      `${noun} ${top[0]?.number} looks like a row and not a header, so the columns are numbered.`,
    );
  return { header, body: isSum ? body.slice(0, -1) : body, warnings };
}

/** A block's cells by column. Throws if it has no rows, or too many. */
export function columnsOfBlock({ header, body, warnings }: Block, noun: Noun): Omit<RawFile, 'format'> {
  if (body.length === 0) {
    const only = header ? ` under its header, ${quoted(header.cells.filter(Boolean), 3)}` : '';
    throw refusal(`The table has no rows${only}.`);
  }
  const width = body.reduce(
    (widest, line) => Math.max(widest, extentOf(line)),
    header ? extentOf(header) : 0,
  );
  checkShape(body.length, width);

  const cells = Array.from({ length: width }, (_, index) => body.map((line) => line.cells[index] ?? ''));
  const named = nameColumns(header?.cells ?? [], cells);
  return {
    columns: named.columns,
    length: body.length,
    placeOf: placesOf(
      noun,
      body.map(({ number }) => number),
    ),
    headerRow: header?.number ?? 0,
    warnings: [...warnings, ...named.warnings],
  };
}

/** A closure made beside the lines would keep them all in memory. */
function placesOf(noun: Noun, numbers: number[]): RawFile['placeOf'] {
  return (row) => `${noun} ${numbers[row]}`;
}

function startsWithHeader(top: Line[]): boolean {
  const [first, ...rows] = top;
  if (!first || hasHeader(top)) return true;
  // A header may name its labels and leave the rest empty. No other line has such gaps then.
  const isGap = (cell: string, column: number) => cell === '' && rows.every(({ cells }) => cells[column]);
  return !first.cells.some(isValue) && (rows.length === 0 || first.cells.some(isGap));
}

function chosenStart(lines: Lines, noun: Noun, headerRow: number): number {
  const start = headerRow === 0 ? 0 : lines.findIndex(({ number }) => number === headerRow);
  if (start >= 0) return start;
  const next = lines.find(({ number }) => number > headerRow);
  const hint = next
    ? `The next with cells is ${next.number}.`
    : `The last with cells is ${lines.at(-1)?.number}.`;
  throw refusal(`${noun} ${headerRow} is empty, so it cannot be the header. ${hint}`);
}

function leftOut(lines: Lines, noun: Noun, why: string): string[] {
  const [first, second] = lines;
  if (!first) return [];
  const which = second
    ? `${noun} ${first.number} and ${lines.length - 1} more are`
    : `${noun} ${first.number} is`;
  const leads = lines.map(({ cells }) => textOf(cells.find((cell) => cell !== '')));
  return [`${which} left out ${why}: ${quoted(leads, 3)}.`];
}
