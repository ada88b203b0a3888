import type { TableOptions } from '#shared/api/datasets.ts';
import { allRows, recordsOf } from '#shared/query/data-table.ts';
import { readTableFile } from '../table-file.ts';

/** A file's report, with its table in the forms that tests compare. */
export async function read(file: string | Uint8Array, options?: TableOptions) {
  const { table, report } = await readTableFile(typeof file === 'string' ? Buffer.from(file) : file, options);
  return {
    ...report,
    ...table,
    names: table.columns.map(({ name }) => name),
    types: table.columns.map(({ type, unit }) => unit ?? type),
    rows: recordsOf(table, allRows(table)),
  };
}
