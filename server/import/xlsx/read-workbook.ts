import type { TableOptions } from '#shared/api/datasets.ts';
import { quoted } from '#shared/chart/read-rows.ts';
import { isValue } from '#shared/table/find-header.ts';
import { filledCount, type Line, type RawCell, textOf } from '#shared/table/raw-cell.ts';
import { chooseSheet } from '../choose-sheet.ts';
import type { Progress, RawFile } from '../raw-file.ts';
import { columnsOfBlock, findBlock } from '../read-grid.ts';
import { refusal } from '../refusal.ts';
import { openWorkbook, type Workbook } from './open-workbook.ts';
import { readSheet } from './read-sheet.ts';

type ReadSheet = Awaited<ReturnType<typeof readSheet>> & { name: string };

/** Each sheet that is tried has the shared texts parsed again. */
const MOST_TRIED = 20;

const COVER_NAME = /^(cover|about|read ?me|notes?|info|instructions|contents|metadata)\b/i;

/** Reads the chosen sheet of an xlsx file, or else the first that holds a table. */
export async function readWorkbook(
  bytes: Buffer,
  options: TableOptions,
  onProgress: Progress,
): Promise<RawFile> {
  const workbook = openWorkbook(bytes);
  const names = workbook.sheets.map(({ name }) => name);
  const wanted = options.sheet === undefined ? undefined : chooseSheet(names, options.sheet);

  const sheet = await firstTable(workbook, wanted, onProgress);
  if (!sheet)
    throw refusal(wanted === undefined ? 'The workbook is empty.' : `The sheet “${wanted}” is empty.`);

  const table = columnsOfBlock(findBlock(sheet.lines, 'Row', options.headerRow), 'Row');
  const others = wanted === undefined ? names.filter((name) => name !== sheet.name) : [];
  const choice = `The sheet “${sheet.name}” is read. The workbook also has ${quoted(others)}.`;
  return {
    ...table,
    format: 'Excel workbook',
    sheets: names,
    sheet: sheet.name,
    warnings: [...(others.length > 0 ? [choice] : []), ...sheet.warnings, ...table.warnings],
  };
}

/** Failing a sheet with a clear table, the one with the most rows. Hidden sheets and covers come last. */
async function firstTable(
  workbook: Workbook,
  wanted: string | undefined,
  onProgress: Progress,
): Promise<ReadSheet | undefined> {
  const lateness = ({ name, isHidden }: Workbook['sheets'][number]) =>
    isHidden ? 2 : Number(COVER_NAME.test(name));
  const sheets = workbook.sheets
    .filter(({ name }) => wanted === undefined || name === wanted)
    .sort((a, b) => lateness(a) - lateness(b));

  let longest: ReadSheet | undefined;
  for (const sheet of sheets.slice(0, MOST_TRIED)) {
    if (lateness(sheet) > 0 && longest && longest.lines.length > 1) break;
    const read = { name: sheet.name, ...(await readSheet(workbook, sheet, onProgress)) };
    if (holdsTable(read.lines)) return read;
    if (read.lines.length > (longest?.lines.length ?? 0)) longest = read;
  }
  return longest;
}

/** A cover has lone lines, or a few labels with their texts. */
function holdsTable(lines: Line<RawCell>[]): boolean {
  const rows = lines.slice(0, 200).filter((line) => filledCount(line) > 1);
  const isRich = (line: Line<RawCell>) =>
    filledCount(line) > 2 || line.cells.some((cell) => isValue(textOf(cell)));
  return (
    lines.length > 100 ||
    rows.length > 10 ||
    (rows.length > 1 && rows.slice(1).every(isRich)) ||
    rows.filter(isRich).length > 2
  );
}
