import type { ReadingReport, TableOptions } from '#shared/api/datasets.ts';
import { InputError } from '#shared/project/input-error.ts';
import { type DataTable, tableOfRecords } from '#shared/query/data-table.ts';
import { readTable } from '#shared/table/read-table.ts';

/** Reads a file of rows, whatever its format. Throws an `InputError` that names the cause. */
export async function readTableFile(
  bytes: Uint8Array,
  { decimal }: TableOptions = {},
  onProgress?: (done: number) => void,
): Promise<{ table: DataTable; report: ReadingReport }> {
  const read = readTable(new TextDecoder().decode(bytes), { decimal });
  if ('problem' in read) throw new InputError([{ path: '', message: read.problem }]);
  onProgress?.(1);
  return {
    table: tableOfRecords(read.rows, read.columns),
    report: { format: 'CSV', warnings: read.warnings, doubts: [] },
  };
}
