import { LIMITS } from '../../limits.ts';
import { readColumn } from '../../table/read-column.ts';
import { type Row, readTable, type Table } from '../../table/read-table.ts';
import { tableOfRows } from '../../table/table-of-rows.ts';
import { atMost, type Remarks } from '../remarks.ts';

const MOST_COLUMNS = 100;

/** Attached rows as a table, with numbers and dates that came as text read as such. */
export function typedTable(given: Row[], remarks: Remarks): Table | undefined {
  const rows = atMost(given, LIMITS.typedRows, 'rows', remarks);
  const names = [...new Set(rows.flatMap((row) => Object.keys(row)))].filter(
    (name) => name.trim() && name !== '__proto__' && name.length <= LIMITS.titleLength,
  );

  const read = atMost(names, MOST_COLUMNS, 'columns', remarks).map((name) => {
    const values = rows.map((row) => (Object.hasOwn(row, name) ? (row[name] ?? null) : null));
    const isText = values.every((cell) => cell === null || typeof cell === 'string');
    if (isText)
      return readColumn(
        name,
        values.map((cell) => cell ?? ''),
      );
    const [column] = tableOfRows(values.map((cell) => ({ cell }))).columns;
    return { name, type: column?.type ?? 'text', unit: undefined, values };
  });
  if (read.length === 0) return undefined;

  return {
    columns: read.map(({ name, type, unit }) => ({ name, type, unit })),
    rows: rows.map((_, index) =>
      Object.fromEntries(read.map(({ name, values }) => [name, values[index] ?? null])),
    ),
  };
}

/** Cells with a header, pasted under the first line of a description. */
export function pastedTable(
  description: string,
  remarks: Remarks,
): { text: string; table: Table } | undefined {
  const [text = '', ...lines] = description.trim().split(/[\r\n]+/);
  const mark = lines[0]?.includes('\t') ? '\t' : ',';
  const widths = new Set(lines.map((line) => line.split(mark).length));
  if (lines.length < 3 || widths.size > 1 || widths.has(1) || lines[0]?.includes(':')) return undefined;

  const table = readTable(lines.join('\n'));
  if ('problem' in table || !table.hasHeader || !table.columns.some(({ type }) => type === 'number'))
    return undefined;
  if (table.columns.some(({ name }) => name === '__proto__' || name.length > LIMITS.titleLength))
    return undefined;
  remarks.notes.push(...table.warnings);
  return { text, table };
}
