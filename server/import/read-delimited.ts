import type { TableOptions } from '#shared/api/datasets.ts';
import { quoted } from '#shared/chart/read-rows.ts';
import { extentOf, type Line, type RawCell } from '#shared/table/raw-cell.ts';
import { splitCells } from '#shared/table/split-cells.ts';
import { checkDelimitedSize } from './check-text-size.ts';
import type { Progress, RawFile } from './raw-file.ts';
import { type Block, columnsOfBlock, findBlock } from './read-grid.ts';
import { checkCells, checkShape, MOST_LINES, refusal, SPARE_CELLS } from './refusal.ts';

const FORMATS = new Map([
  [',', 'CSV, commas'],
  [';', 'CSV, semicolons'],
  ['|', 'CSV, bars'],
  ['\t', 'TSV'],
]);

/** After this many rows of one length, a shorter last one is no accident of typing. */
const EVEN_ROWS = 10;

/** Reads CSV, TSV and their like. */
export function readDelimited(text: string, options: TableOptions, onProgress: Progress): RawFile {
  if (options.delimiter && /["\r\n\uFEFF]/.test(options.delimiter))
    throw refusal('A quote or a line end cannot be the delimiter.');

  checkDelimitedSize(text);

  let cells = 0;
  const { lines, delimiter, openQuote, looseQuote } = splitCells(
    text,
    options.delimiter,
    (line, count, done) => {
      checkShape(count, extentOf(line), MOST_LINES);
      // The splitter may start over.
      cells = (count > 1 ? cells : 0) + line.cells.length;
      checkCells(cells, SPARE_CELLS);
      onProgress(done);
    },
  );
  if (openQuote) {
    throw refusal(
      `Line ${openQuote} opens a quote that is never closed. Close or remove it, and check that the file is not cut off.`,
    );
  }
  if (lines.length === 0) throw refusal('The file has only empty cells.');

  const block = findBlock(lines, 'Line', options.headerRow);
  if (!/[\r\n]/.test(text.slice(-1)) && block.body.at(-1) === lines.at(-1)) refuseIfCutOff(block);
  const table = columnsOfBlock(block, 'Line');

  const isSplit = lines.some(({ cells }) => cells.length > 1);
  const loose = `Quotes inside a cell are not doubled, so they are taken as written: ${quoted([looseQuote])}.`;
  return {
    ...table,
    format: isSplit ? (FORMATS.get(delimiter) ?? `CSV, split at “${delimiter}”`) : 'CSV, one column',
    usualDecimal: delimiter === ';' ? ',' : '.',
    hasPlainPoints: delimiter === ',',
    warnings: [...table.warnings, ...raggedWarnings(block, delimiter), ...(looseQuote ? [loose] : [])],
  };
}

function widthOf({ header, body }: Block): number {
  return (header ?? body[0])?.cells.length ?? 0;
}

function refuseIfCutOff({ body }: Block): void {
  const [width, last] = [body[0]?.cells.length ?? 0, body.at(-1)];
  if (!last || last.cells.length >= width || body.length <= EVEN_ROWS) return;
  if (body.some((line) => line !== last && line.cells.length !== width)) return;
  throw refusal(
    `The file looks cut off: line ${last.number} stops after ${last.cells.length} of ${width} cells. ` +
      'Save or download it again. If it is whole, end that line with a line break.',
  );
}

function raggedWarnings(block: Block, delimiter: string): string[] {
  const { header, body } = block;
  const width = widthOf(block);
  const named = header ? extentOf(header) : width;
  const model = `${header ? 'the header' : 'the first row'} has`;

  function warn(lines: Line<RawCell>[], expected: number, advice: string): string[] {
    const [first] = lines;
    const more = lines.length > 1 ? ` (and ${lines.length - 1} more like it)` : '';
    return first
      ? [
          `Line ${first.number}${more} has ${first.cells.length} cell${first.cells.length === 1 ? '' : 's'}, but ${model} ${expected}. ${advice}`,
        ]
      : [];
  }

  const mark = delimiter === '\t' ? 'a tab' : `“${delimiter}”`;
  return [
    ...warn(
      body.filter((line) => extentOf(line) > width),
      width,
      `The rest are kept in new columns. If a cell holds ${mark}, put quotes around it.`,
    ),
    ...warn(
      body.filter(({ cells }) => cells.length < named),
      named,
      'The last cells are read as missing.',
    ),
  ];
}
