import type { TableOptions } from '#shared/api/datasets.ts';
import { quoted } from '#shared/chart/read-rows.ts';
import { extentOf } from '#shared/table/raw-cell.ts';
import { chooseSheet } from '../choose-sheet.ts';
import { nameColumns } from '../name-columns.ts';
import type { Progress, RawFile } from '../raw-file.ts';
import { columnsOfBlock, findBlock } from '../read-grid.ts';
import { checkShape, MOST_LINES, refusal } from '../refusal.ts';
import { findLists, type List } from './find-lists.ts';
import { cellOf, flattenRecords } from './flatten-records.ts';
import { parseJson } from './parse-json.ts';
import { repeatedKey } from './repeated-key.ts';

const MOST_LISTS = 100;

/** Reads JSON or JSON Lines. Where a wrapper holds several lists, each is offered as a sheet. */
export function readJson(text: string, options: TableOptions, onProgress: Progress): RawFile {
  const { value, lineNumbers } = parseJson(text);
  const lists = findLists(value).slice(0, MOST_LISTS);
  const paths = lists.map(({ path }) => path);
  const path = options.sheet === undefined ? paths[0] : chooseSheet(paths.filter(Boolean), options.sheet);
  const list = lists.find((each) => each.path === path);
  if (!list?.entries.some((entry) => entry !== null))
    throw refusal(`The JSON has no records${path ? ` in “${path}”` : ''}.`);

  const table = list.entries.every((entry) => entry === null || Array.isArray(entry))
    ? readArrays(list, options)
    : readRecords(list.entries, lineNumbers, onProgress);
  if (table.columns.length === 0) throw refusal('The records of the JSON have no fields.');

  const repeated = repeatedKey(text);
  const twice = `An object has the key ${quoted([repeated])} twice. Only its last value is read.`;
  const others = paths.filter((each) => each !== path);
  const choice = `The rows are those of “${path}”. Other lists are left out: ${quoted(others)}.`;
  return {
    ...table,
    format: lineNumbers ? 'JSON Lines' : 'JSON',
    hasPlainPoints: true,
    ...(others.length > 0 && { sheets: paths, sheet: path }),
    warnings: [
      ...(others.length > 0 && options.sheet === undefined ? [choice] : []),
      ...(repeated === undefined ? [] : [twice]),
      ...table.warnings,
    ],
  };
}

function readRecords(
  entries: unknown[],
  lineNumbers: number[] | undefined,
  onProgress: Progress,
): Omit<RawFile, 'format'> {
  checkShape(entries.length, 0);
  const { header, cells } = flattenRecords(
    entries.map((entry) => entry ?? {}),
    onProgress,
  );
  return {
    ...nameColumns(header, cells),
    length: entries.length,
    placeOf: (row) => (lineNumbers ? `Line ${lineNumbers[row]}` : `Record ${row + 1}`),
  };
}

function readArrays({ entries, header }: List, { headerRow }: TableOptions): Omit<RawFile, 'format'> {
  checkShape(entries.length, 0, MOST_LINES);
  const lines = entries.map((entry, index) => ({
    number: index + 1,
    cells: Array.isArray(entry) ? entry.map(cellOf) : [],
  }));
  if (header) {
    const table = columnsOfBlock({ header: { number: 0, cells: header }, body: lines, warnings: [] }, 'Row');
    return { ...table, headerRow: undefined };
  }

  const filled = lines.filter((line) => extentOf(line) > 0);
  return columnsOfBlock(findBlock(filled, 'Row', headerRow), 'Row');
}
