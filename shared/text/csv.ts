import { getAt } from '../bindings/path.ts';
import { isObject, toText } from '../json.ts';

/** CSV that a spreadsheet opens safely: marked as UTF-8, with no cell that runs as a formula. */
export function toCsv(rows: readonly (readonly unknown[])[]): string {
  return `\uFEFF${rows.map((row) => `${row.map(toCell).join(',')}\r\n`).join('')}`;
}

/** Records as CSV, with a column for every key that any of them has. */
export function recordsToCsv(records: readonly unknown[]): string {
  const rows = records.map((record) => (isObject(record) ? record : { value: record }));
  const columns = [...new Set(rows.flatMap(Object.keys))];
  return toCsv([columns, ...rows.map((row) => columns.map((name) => getAt(row, [name])))]);
}

function toCell(value: unknown): string {
  if (typeof value === 'number') return String(value);
  const text = toText(value).replace(/^(?=\s*[=+\-@]|[\t\r])/, "'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
