import { zipSync } from 'fflate';
import { readSheet as readCells } from 'read-excel-file/universal';
import { quoted } from '#shared/chart/read-rows.ts';
import { messageOf } from '#shared/error-message.ts';
import { extentOf, type Line, type RawCell } from '#shared/table/raw-cell.ts';
import type { Progress } from '../raw-file.ts';
import { refusal } from '../refusal.ts';
import type { Sheet, Workbook } from './open-workbook.ts';
import { columnNumber, prepareSheet } from './prepare-sheet.ts';
import { insideOf, tagsNamed } from './xml-tags.ts';

const WORKSHEET = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet';

/** The rows of a sheet that are not blank, with each cell as its format shows it to be. */
export async function readSheet(
  { strings, formats }: Workbook,
  sheet: Sheet,
  onProgress: Progress,
): Promise<{ lines: Line<RawCell>[]; warnings: string[] }> {
  const damaged = (cause: string) => refusal(`The sheet “${sheet.name}” is damaged: ${cause}.`);
  const source = sheet.xml();
  if (!/(<\/(\w+:)?worksheet|\/)>\s*$/.test(source.slice(-1000))) throw damaged('it is cut off');

  const { xml, cellCount, uncalculated } = prepareSheet(insideOf(source, 'sheetData'));
  onProgress(0.3);

  let count = 0;
  function parseNumber(text: string): RawCell {
    onProgress(0.4 + (0.6 * ++count) / cellCount);
    const [digits = '', style] = text.split(' ');
    // Excel keeps 15 digits, and writes 17 of which the last are noise. A longer integer is another program's id.
    const value = digits.length > 15 ? Number(Number(digits).toPrecision(15)) : Number(digits);
    if (!Number.isFinite(value) || /^-?\d{16,}$/.test(digits)) return digits;
    return formats[Number(style)]?.(value) ?? value;
  }

  const rows = await readCells(workbookOf(xml, strings), { parseNumber }).catch((error: unknown) => {
    throw damaged(messageOf(error));
  });
  const lines = rows.map((row, index) => ({ number: index + 1, cells: row.map(rawCell) }));
  const warning = `Formulas saved without their results are read as missing: ${quoted(uncalculated, 3)}. Open the file in a spreadsheet program and save it again.`;

  fillMerged(lines, insideOf(source, 'mergeCells'));
  return {
    lines: lines.filter((line) => extentOf(line) > 0),
    warnings: uncalculated.length > 0 ? [warning] : [],
  };
}

/** The library takes only whole files, and would unzip every sheet of the real one. */
function workbookOf(sheet: string, strings = '<sst></sst>'): ArrayBuffer {
  const parts = {
    'xl/workbook.xml': '<workbook><sheets><sheet name="Sheet" sheetId="1" id="a"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="a" Type="${WORKSHEET}" Target="sheet.xml"/></Relationships>`,
    'xl/sharedStrings.xml': strings,
    'xl/sheet.xml': sheet,
  };
  const files = Object.entries(parts).map(([path, xml]) => [path, Buffer.from(xml)]);
  return zipSync(Object.fromEntries(files), { level: 0 }).buffer;
}

/** With no styles, the library makes no dates, though its types allow for them. */
function rawCell(cell: RawCell | DateConstructor | null): RawCell {
  if (cell === null || typeof cell === 'function') return '';
  return typeof cell === 'string' ? cell.replace(/\r\n?/g, '\n') : cell;
}

/** A label that is merged down over several rows belongs to each. A number would be counted again, so it is not. */
function fillMerged(lines: Line<RawCell>[], merges: string): void {
  const filledTo = new Map<number, number>();
  const ranges = tagsNamed(merges, 'mergeCell').map((tag) => {
    const [from = '', to = ''] = (tag.get('ref') ?? '').split(':');
    const [top = 0, bottom = 0] = [from, to].map((address) => Number(address.replace(/\D/g, '')));
    return {
      top,
      bottom,
      column: columnNumber(from) - 1,
      isUpright: columnNumber(from) === columnNumber(to),
    };
  });

  for (const { top, bottom, column, isUpright } of ranges.sort((a, b) => a.top - b.top)) {
    const label = lines[top - 1]?.cells[column];
    if (!isUpright || typeof label !== 'string' || top <= (filledTo.get(column) ?? 0)) continue;
    filledTo.set(column, bottom);
    for (const line of lines.slice(top, bottom)) if (extentOf(line) > 0) line.cells[column] ||= label;
  }
}
