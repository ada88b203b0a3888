import { getAt } from '#shared/bindings/path.ts';
import { asObject, isObject } from '#shared/json.ts';
import { allRows, type Column, columnOf, type DataTable, tableOfRecords } from '#shared/query/data-table.ts';
import { rowsMentioning } from '#shared/query/search.ts';
import { sortRows } from '#shared/query/sort.ts';

/** What the reader has asked of a table. */
export interface Asked {
  search?: string;
  sort?: string;
  descending?: boolean;
}

export interface Rows {
  columns: Column[];
  /** As they came, nested values too, since row actions read them. */
  rows: unknown[];
  total: number;
}

/** The rows in whatever a tool or a binding gave: a list, or an object that holds one. */
export function rowsIn(data: unknown): Rows {
  const lists = [data, getAt(data, ['rows']), getAt(data, ['records']), ...Object.values(asObject(data))];
  const list: unknown[] = lists.find(Array.isArray) ?? [];
  const rows = list.map((row) => (isObject(row) ? row : { value: row }));

  const { columns, total } = asObject(data);
  const isDescribed =
    Array.isArray(columns) && columns.every((column) => getAt(column, ['type']) && getAt(column, ['name']));
  return {
    rows,
    columns: isDescribed ? columns : tableOfRecords(rows).columns,
    total: typeof total === 'number' ? total : rows.length,
  };
}

/** Searches and sorts rows that are all here. */
export function arrange({ rows, columns }: Rows, { search = '', sort, descending }: Asked): Rows {
  const table: DataTable = tableOfRecords(rows, columns);
  const found = rowsMentioning(table, search, allRows(table));
  const sorted =
    sort && columns.some(({ name }) => name === sort)
      ? sortRows(columnOf(table, sort).cells, found, descending)
      : found;
  return { columns, rows: sorted.map((row) => rows[row]), total: sorted.length };
}
