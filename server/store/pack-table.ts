import type { StoredDataset } from '#shared/api/datasets.ts';
import type { Dataset } from '#shared/project/schema.ts';
import { type DataTable, recordsOf } from '#shared/query/data-table.ts';
import type { Packed } from './dataset-store.ts';
import { keyOf, partsOfTable } from './table-parts.ts';

/** How many rows are told of with a table. */
export const FIRST_ROWS = 20;

/** A table as the store takes it. */
export function packTable(
  table: DataTable,
  about: Pick<StoredDataset, 'file' | 'dashboard'> & { columns: Dataset['columns'] },
  file: string[] = [],
): Packed {
  const rows = [...partsOfTable(table)];
  const key = keyOf([JSON.stringify([about.columns, about.file]), ...rows, ...file]);
  return { about: { ...aboutTable(key, table), ...about }, rows, file };
}

/** What is told of any table under a key. */
export function aboutTable(
  key: string,
  table: DataTable,
): Pick<StoredDataset, 'key' | 'length' | 'firstRows'> {
  const firstRows = recordsOf(table, [...Array(Math.min(FIRST_ROWS, table.length)).keys()]);
  return { key, length: table.length, firstRows };
}
