import { setImmediate as letOthersRun } from 'node:timers/promises';
import { formatPath } from '#shared/bindings/path.ts';
import { type Dataset, rowFault, sizeFault } from '#shared/project/dataset-schema.ts';
import { InputError } from '#shared/project/input-error.ts';
import { type Row, tableOfRecords } from '#shared/query/data-table.ts';
import { parseJsonBytes } from '../engine/read-json.ts';
import type { Packed } from '../store/dataset-store.ts';
import { aboutTable, FIRST_ROWS } from '../store/pack-table.ts';
import { keyOf, partsOfTable } from '../store/table-parts.ts';

/** Slices of a dataset's rows as the store takes them. Only one is parsed at a time. */
export async function packRows(slices: Buffer[], { columns }: Dataset, index: number): Promise<Packed> {
  const place = ['datasets', index, 'rows'];
  const names = new Set(columns.map(({ name }) => name));
  const [parts, first] = [[] as string[], [] as Row[]];
  let length = 0;

  for (const slice of slices) {
    const list = Buffer.concat([Buffer.from('['), slice, Buffer.from(']')]);
    const rows = parseJsonBytes(list, `${formatPath(place)}, from row ${length} on,`) as Row[];
    const tooMany = sizeFault(length + rows.length, columns.length);
    if (tooMany) throw faultAt(place, tooMany);
    for (const row of rows) checkRow(row, names, [...place, length++]);

    first.push(...rows.slice(0, FIRST_ROWS - first.length));
    parts.push(...partsOfTable(tableOfRecords(rows, columns)));
    await letOthersRun();
  }

  const key = keyOf([JSON.stringify(columns), ...parts]);
  const about = { ...aboutTable(key, tableOfRecords(first, columns)), length, columns };
  return { about, rows: parts, file: [] };
}

/** Rows are stored by column, so a value under any other name would be lost. */
function checkRow(row: Row, names: Set<string>, place: PropertyKey[]): void {
  const fault = rowFault(row);
  if (fault) throw faultAt([...place, ...fault.path], fault.message);
  const stray = Object.keys(row).find((name) => !names.has(name));
  if (stray !== undefined) throw faultAt(place, `"${stray}" is not among its columns`);
}

function faultAt(place: PropertyKey[], message: string): InputError {
  return new InputError([{ path: formatPath(place), message }]);
}
