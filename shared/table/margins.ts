import { firstLineOf, isValue } from './find-header.ts';
import { isMissing, parseNumber } from './parse-number.ts';
import { areApart, extentOf, filledCount, type Line, type RawCell, textOf } from './raw-cell.ts';

/** How far down a header is looked for, and how many lines under it are compared with it. */
const SEARCHED = 100;
const COMPARED = 30;

const LONGEST_UNIT = 12;

const NOTE = /^([*†©]|# |(sources?|notes?|quelle|fuente|footnotes?)\s*:)/i;
const TOTAL = /^((grand |overall )?(totals?|sum)|summe|gesamt|insgesamt|totale|totaal):?$/i;

/** Lines with each cell as text. */
export function asText(lines: Line<RawCell>[]): Line[] {
  return lines.map((line) => ({ ...line, cells: line.cells.map((cell) => textOf(cell)) }));
}

/** The position of the line that a table starts on, under any titles, comments and lines about its source. */
export function tableStart(all: Line<RawCell>[]): number {
  const lines = asText(all.slice(0, SEARCHED + COMPARED));
  if (isOneColumn(lines)) return 0;

  let start = 0;
  for (let at = 1; at < Math.min(SEARCHED, lines.length); at++) {
    if (startsAnew(lines.slice(start, at), lines.slice(at, at + COMPARED))) start = at;
  }
  return start;
}

/** A few longer lines do not make a list into a table. */
function isOneColumn(lines: Line[]): boolean {
  const first = lines.findIndex((line) => filledCount(line) > 1);
  const rest = lines.slice(first);
  if (first < 0) return true;
  return (
    rest.filter(({ cells }) => cells.length > 1).length * 2 < rest.length && firstLineOf(rest) !== 'headings'
  );
}

/** Whether what has been taken for the table so far is only what stands above the real one. */
function startsAnew(above: Line[], lines: Line[]): boolean {
  const [last, line, next] = [above.at(-1), lines[0], lines[1]];
  if (!last || !line || filledCount(line) < 2) return false;
  const widest = Math.max(...above.map(filledCount));
  const isApart = areApart(last, line);

  if (widest === 1) {
    // A lone cell is also what a header looks like that names one column only, or that has an empty corner.
    const isPart = !isApart && last.cells.length >= extentOf(line);
    return (
      !isPart || (next !== undefined && !line.cells.some(isValue) && !isCorner(last, line)) || isHeader(lines)
    );
  }
  if (!next || (line.cells.some(isValue) && filledCount(line) <= widest)) return false;

  const isWider = extentOf(line) > Math.max(...above.map(extentOf));
  const areComments = above.every(({ cells }) => /^(#|\/\/)/.test(cells[0] ?? ''));
  const standsOut =
    filledCount(line) > widest + 1 ||
    isWider ||
    (isApart && !areApart(line, next)) ||
    (areComments && /^(#|\/\/)./.test(last.cells[0] ?? '') && filledCount(line) >= widest);
  // One long row among short ones is ragged.
  const isRagged =
    isWider &&
    lines.slice(1).every(({ cells }) => cells.length <= last.cells.length && cells.length < extentOf(line));
  if (!standsOut || isRagged) return false;

  // Without values to tell by, only a blank line and a wider header set a table apart.
  const isClear = isHeader(lines) || (isWider && (isApart || areComments) && !line.cells.some(isValue));
  return isClear && (filledCount(line) > 2 * widest || !isTable(above));
}

function isCorner(header: Line, row: Line): boolean {
  return !header.cells[0] && extentOf(header) === 2 && extentOf(row) === 2;
}

/** Headings over values, and not a row with a word or two among its numbers. */
function isHeader(lines: Line[]): boolean {
  const [line, next] = lines;
  if (!line || !next || firstLineOf(lines) !== 'headings') return false;
  const values = line.cells.filter((cell) => isValue(cell) && !/^\d{4}(\D|$)|\D\d{2,4}$/.test(cell));
  return values.length === 0;
}

/** A header with rows under it, unlike a few labels that each have their own kind of value. */
function isTable(lines: Line[]): boolean {
  const rows = lines.filter((line) => filledCount(line) > 1);
  const withValues = rows.filter(({ cells }) => cells.some(isValue));
  return rows.length > 2 && firstLineOf(rows) !== 'text' && withValues.length * 2 >= rows.length;
}

/** The position after a table's last row, which leaves out the notes under it. */
export function tableEnd(lines: Line<RawCell>[], start: number): number {
  const first = lines[start];
  const width = first ? extentOf(first) : 0;
  if (width < 2) return lines.length;

  const lead = (line: Line<RawCell>) => textOf(line.cells.find((cell) => cell !== ''));
  const isThin = (line: Line<RawCell>) =>
    filledCount(line) === 1 || (NOTE.test(lead(line)) && !line.cells.some((cell) => isValue(textOf(cell))));
  const thinFrom = Math.max(start + 1, lines.findLastIndex((line) => !isThin(line)) + 1);

  const isApart = (line: Line<RawCell>, index: number) => areApart(lines[index - 1] ?? line, line);
  // Where blank lines also stand between rows, one more tells nothing.
  const hasGaps = lines.some((line, index) => index > start + 1 && index < thinFrom && isApart(line, index));

  // A last label with empty values is a row, unless something marks it as a note.
  const notesFrom = lines.findIndex((line, index) => {
    if (index < thinFrom || index < start + 2 || isValue(lead(line))) return false;
    const isProse = /\S \S+ \S/.test(lead(line));
    if (NOTE.test(lead(line))) return true;
    return isApart(line, index) ? isProse || !hasGaps : isProse && line.cells.length === 1;
  });
  return notesFrom < 0 ? lines.length : notesFrom;
}

/** Whether the first of the lines under a header gives units, such as `kg` and `(%)`, for the figures below. */
export function startsWithUnits([first, ...rows]: Line[]): boolean {
  const filled = [...(first?.cells.entries() ?? [])].filter(([, cell]) => !isMissing(cell));
  const isOverValues = (column: number) => rows.some(({ cells }) => isValue(cells[column] ?? ''));
  const isUnit = (cell: string) => cell.length <= LONGEST_UNIT && !/^\W*\d/.test(cell) && !isValue(cell);
  const isNeverText = (column: number) =>
    rows.every(({ cells }) => isValue(cells[column] ?? '') || isMissing(cells[column] ?? ''));

  const areUnits = filled.every(
    ([column, cell]) => isUnit(cell) && isOverValues(column) && isNeverText(column),
  );
  return areUnits && rows.length > 1 && filled.length > (first?.cells[0] === '' ? 0 : 1);
}

/** Whether a line calls itself a total. */
export function isTotal(line: Line<RawCell> | undefined): boolean {
  return TOTAL.test(textOf(line?.cells.find((cell) => cell !== '')));
}

/** Whether one of a line's figures is the sum of those above it, give or take their rounding. */
export function addsUp(total: Line<RawCell>, rows: Line<RawCell>[]): boolean {
  return total.cells.some((cell, column) =>
    (['.', ','] as const).some((mark) => {
      const numberOf = (each?: RawCell) =>
        typeof each === 'object'
          ? each.value
          : typeof each === 'number'
            ? each
            : (parseNumber(textOf(each), mark) ?? 0);
      const claimed = numberOf(cell);
      if (claimed === 0) return false;
      const sum = rows.reduce((so, { cells }) => so + numberOf(cells[column]), 0);
      return Math.abs(sum - claimed) <= Math.abs(claimed) * 0.002;
    }),
  );
}
