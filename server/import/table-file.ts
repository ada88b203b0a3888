import type { ReadingReport, TableOptions } from '#shared/api/datasets.ts';
import { quoted } from '#shared/chart/read-rows.ts';
import { LIMITS } from '#shared/limits.ts';
import type { DataTable } from '#shared/query/data-table.ts';
import { typeColumns } from '#shared/table/type-columns.ts';
import { chooseSheet } from './choose-sheet.ts';
import { decodeText } from './decode-text.ts';
import { isJson, isZipped, unwrapped } from './file-kind.ts';
import { readJson } from './json/read-json.ts';
import type { Progress, RawFile } from './raw-file.ts';
import { readDelimited } from './read-delimited.ts';
import { refusal, tooLarge } from './refusal.ts';
import { readWorkbook } from './xlsx/read-workbook.ts';

/** Reads a file of rows, whatever its format. Throws an `InputError` that names the cause. */
export async function readTableFile(
  bytes: Uint8Array,
  options: TableOptions = {},
  onProgress?: Progress,
): Promise<{ table: DataTable; report: ReadingReport }> {
  if (bytes.length > LIMITS.fileBytes) throw tooLarge(bytes.length);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const progress = inPercents(onProgress);

  const read = isZipped(buffer) ? readWorkbook : readText;
  // Short of a half, so that the listener hears of the moment when the reader's lines have become garbage.
  const raw = await read(buffer, options, (done) => progress(done * 0.49));
  const { table, warnings, doubts } = typeColumns(raw, options, (done) => progress(0.5 + done / 2));
  progress(1);

  const { format, headerRow, sheets, sheet } = raw;
  const all = [...raw.warnings, ...unusedSettings(options, table), ...warnings];
  return { table, report: { format, headerRow, sheets, sheet, warnings: all, doubts } };
}

function readText(bytes: Buffer, options: TableOptions, onProgress: Progress): RawFile {
  const { encoding, warnings, ...decoded } = decodeText(bytes, options.encoding);
  const text = unwrapped(decoded.text);
  const read = isJson(text) && !options.delimiter ? readJson : readDelimited;
  if (read === readDelimited && options.sheet !== undefined) chooseSheet([], options.sheet);

  const raw = withinStack(() => read(text, options, onProgress));
  return {
    ...raw,
    format: encoding === 'utf-8' ? raw.format : `${raw.format}, ${encoding}`,
    warnings: [...warnings, ...raw.warnings],
  };
}

/** Regular expressions run out of stack on a value with millions of quotes or escapes. */
function withinStack(read: () => RawFile): RawFile {
  try {
    return read();
  } catch (error) {
    throw error instanceof RangeError ? refusal('One value in this file is too long to read.') : error;
  }
}

function unusedSettings({ columns = [] }: TableOptions, table: DataTable): string[] {
  const names = table.columns.map(({ name }) => name);
  const unknown = columns.map(({ name }) => name).filter((name) => !names.includes(name));
  return unknown.length > 0
    ? [`There is no column ${quoted(unknown)} to set. There are ${quoted(names, 20)}.`]
    : [];
}

/** Readers report on every row, and may start over. The listener hears of each percent once. */
function inPercents(onProgress?: Progress): Progress {
  let last = -1;
  return (done) => {
    const percent = Math.floor(done * 100);
    if (percent <= last) return;
    last = percent;
    onProgress?.(percent / 100);
  };
}
