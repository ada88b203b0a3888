import { gunzipSync, gzipSync } from 'node:zlib';
import type { TableOptions } from '#shared/api/datasets.ts';
import { dashboardOf } from '#shared/dashboard/dashboard-of.ts';
import { allRows, type Cell, type Column, recordsOf } from '#shared/query/data-table.ts';
import { describeColumns } from '#shared/starters/add-dataset.ts';
import { titleOfFile } from '#shared/text/names.ts';
import type { Packed } from '../store/dataset-store.ts';
import { packTable } from '../store/pack-table.ts';
import { partsOfBytes } from '../store/table-parts.ts';
import { readTableFile } from './table-file.ts';

export interface ImportJob {
  name: string;
  options: TableOptions;
  /** A new file, or what the store has of an earlier one: the file if it came as one, and else its rows. */
  source: { bytes: Uint8Array } | { file: string[] } | { rows: string[]; columns: Column[] };
}

/** Reads a file, makes its first dashboard, and cuts both up for the store. */
export async function runImport(
  { name, options, source }: ImportJob,
  onProgress: (done: number) => void,
): Promise<Packed> {
  const bytes = bytesOf(source);
  const { table, report } = await readTableFile(bytes, options, onProgress);

  const file = 'file' in source ? source.file : partsOfBytes(gzipSync(bytes, { level: 1 }));
  const dashboard = dashboardOf(table, titleOfFile(name));
  return packTable(
    table,
    { columns: describeColumns(table), file: { name, options, report }, dashboard },
    file,
  );
}

function bytesOf(source: ImportJob['source']): Uint8Array {
  if ('bytes' in source) return source.bytes;
  if ('file' in source)
    return gunzipSync(Buffer.concat(source.file.map((part) => Buffer.from(part, 'base64'))));

  const records = source.rows.flatMap((part) => {
    const cells: Cell[][] = JSON.parse(part);
    const piece = { columns: source.columns, cells, length: cells[0]?.length ?? 0 };
    return recordsOf(piece, allRows(piece));
  });
  return Buffer.from(JSON.stringify(records));
}
