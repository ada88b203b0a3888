import Papa from 'papaparse';
import { mendQuotes } from './mend-quotes.ts';
import type { Line } from './raw-cell.ts';
import { textSharer } from './share-texts.ts';

export interface Cells {
  lines: Line[];
  delimiter: string;
  /** The line on which a quote opens and never closes. The lines end there. */
  openQuote?: number;
  /** A cell whose quotes broke the rules, and which was taken as it is written. */
  looseQuote?: string;
}

/** Hears of each line that is not blank, and of the share of the text that is read. It may throw to stop. */
export type LineWatcher = (line: Line, count: number, done: number) => void;

/** How Excel is told to keep a cell's leading zeros. */
const TEXT_FORMULA = /^="([^"]*)"$/;

/** Splits text with `\n` line ends on a known delimiter, into lines of trimmed cells. Blank lines are left out. */
export function splitOn(text: string, delimiter: string, watch?: LineWatcher): Cells {
  const isPadded = text.includes(`${delimiter} "`) || text.includes('\n "');
  const strict = isPadded ? undefined : parseIfSound(text, delimiter, watch);
  if (strict) return strict;

  const mended = mendQuotes(text, delimiter);
  return { ...parse(mended.text, delimiter, watch), looseQuote: mended.guessed };
}

/** Otherwise its lines are let go before the text is read again. */
function parseIfSound(text: string, delimiter: string, watch?: LineWatcher): Cells | undefined {
  const cells = parse(text, delimiter, watch);
  return cells.openQuote ? undefined : cells;
}

function parse(text: string, delimiter: string, watch?: LineWatcher): Cells {
  const result: Cells = { lines: [], delimiter };
  const share = textSharer();
  let number = 1;

  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text before the first step, so nothing could stop it early.
    fastMode: false,
    step({ data, errors, meta }, parser) {
      const lastNumber = data.reduce((sum, cell) => sum + lineEndsIn(cell), number);
      const line = { number, lastNumber, cells: data.map((cell, column) => share(tidyCell(cell), column)) };
      if (line.cells.some(Boolean)) {
        result.lines.push(line);
        watch?.(line, result.lines.length, meta.cursor / text.length);
      }
      if (errors.some(({ type }) => type === 'Quotes')) {
        result.openQuote = number;
        parser.abort();
      }
      number = lastNumber + 1;
    },
  });
  return result;
}

function tidyCell(cell: string): string {
  // Exports of fixed width pad with zeros.
  const trimmed = (cell.endsWith('\0') ? cell.replaceAll('\0', '') : cell).trim();
  return trimmed.startsWith('=') ? trimmed.replace(TEXT_FORMULA, '$1') : trimmed;
}

function lineEndsIn(cell: string): number {
  return cell.includes('\n') ? cell.split('\n').length - 1 : 0;
}
