import { toText } from '../json.ts';

/** CSV that a spreadsheet opens safely: marked as UTF-8, with no cell that runs as a formula. */
export function toCsv(rows: readonly (readonly unknown[])[]): string {
  return `\uFEFF${rows.map((row) => `${row.map(toCell).join(',')}\r\n`).join('')}`;
}

function toCell(value: unknown): string {
  if (typeof value === 'number') return String(value);
  const text = toText(value).replace(/^(?=\s*[=+\-@]|[\t\r])/, "'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
