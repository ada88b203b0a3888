import { firstLineOf, isDate, isNumeric } from './find-header.ts';
import { isMissing } from './parse-number.ts';
import type { Line } from './raw-cell.ts';
import { splitOn } from './split-lines.ts';

/** Commas come last: they are also found inside the numbers and dates of the other kinds. */
const DELIMITERS = ['\t', ';', '|', ','];

const SAMPLE = { characters: 200_000, lines: 500 };

/** The delimiter that splits the lines of some text most evenly, or undefined if it is one column. */
export function findDelimiter(text: string): string | undefined {
  const top = text.replace(/^\n+/, '').slice(0, SAMPLE.characters);
  const scored = DELIMITERS.filter((delimiter) => top.includes(delimiter)).map((delimiter) => {
    const { lines, looseQuote } = splitOn(top, delimiter);
    // Split on the wrong mark, a line of quoted cells looks like one cell with quotes inside.
    return { delimiter, score: scoreOf(lines.slice(0, SAMPLE.lines), delimiter) * (looseQuote ? 0.9 : 1) };
  });

  const [best] = scored.sort((a, b) => b.score - a.score);
  return best?.score ? best.delimiter : undefined;
}

function scoreOf(lines: Line[], delimiter: string): number {
  // Nothing but this mark.
  if (lines.length === 0) return 2;
  const start = lines.findIndex(({ cells }) => cells.length > 1);
  const table = lines.slice(start);
  const split = table.filter(({ cells }) => cells.length > 1);
  if (start < 0 || (start > 0 && !isUnderTitles(table, split, delimiter))) return 0;

  const counts = new Map<number, number>();
  for (const { cells } of split) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return (split.length + Math.max(...counts.values())) / lines.length;
}

/** Whether split lines under whole ones are a table under its titles, and not one column with marks in its cells. */
function isUnderTitles(table: Line[], split: Line[], delimiter: string): boolean {
  if (split.length < 2) return false;
  if (firstLineOf(split) === 'headings' && split.length * 4 > table.length) return true;

  const isWhole = (text: string) => isNumeric(text) || isDate(text) || isMissing(text);
  const areValues = split.every(({ cells }) => isWhole(cells.join(delimiter)) || isDate(cells.join(', ')));
  return !areValues && split.length * 2 > table.length;
}
