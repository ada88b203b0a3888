import { isDate, isNumeric } from './find-header.ts';
import { isMissing } from './parse-number.ts';
import { splitCells, splitOn } from './split-cells.ts';

const QUOTED = /"[^"]*"|“[^”]*”/g;

/**
 * Splits text at commas, tabs and line ends. Quotes keep a comma inside an item, and an empty slot
 * gives an empty item. Text with semicolons is split at those instead, which leaves decimal commas whole.
 */
export function splitList(text: string): string[] {
  if (!text.trim()) return [];
  const mark = usesSemicolons(text) ? ';' : ',';
  const end = `${mark} *\\r?\\n|[${mark}\\t\\n]|$`;
  const item = new RegExp(` *(?:"((?:[^"]|"")*)" *|“([^”]*)” *|([^${mark}\\t\\n]*))(${end})`, 'y');

  const items: string[] = [];
  for (let match = item.exec(text); match; match = match[4] ? item.exec(text) : null) {
    items.push(match[1]?.replaceAll('""', '"') ?? match[2] ?? match[3]?.trim() ?? '');
  }
  return items;
}

/** A semicolon that ends an entity, or stands within a run of commas, is part of an item. */
function usesSemicolons(text: string): boolean {
  const parts = text.replace(QUOTED, '').split(/(?<!&#?\w+);/);
  return parts.length > 1 && parts.every((part) => part.split(', ').length < 3);
}

/** The text that `splitList` reads back as these items. */
export function joinList(items: string[]): string {
  const needsQuotes = (item: string) => /[,;"“”\t\n]|^\s|\s$/.test(item);
  return items.map((item) => (needsQuotes(item) ? `"${item.replaceAll('"', '""')}"` : item)).join(', ');
}

/** What pasted text is: one row or column of cells, a whole block, or plain text to insert as it is. */
export function pastedAs(text: string): { items: string[] } | 'block' | 'text' {
  const body = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  if (!/[\t\n]/.test(body)) return 'text';

  const { lines } = splitOn(body, '\t');
  if (!body.includes('\n')) return { items: lines[0]?.cells ?? [] };
  if (body.includes('\t')) return 'block';

  // Commas may be inside the cells of one column: 1,200 or Jan 5, 2024 or Austin, TX.
  const cells = lines.map((line) => line.cells[0] ?? '');
  const whole = cells.every((cell) => isNumeric(cell) || isDate(cell) || isMissing(cell));
  const split = splitCells(body).lines.filter((line) => line.cells.length > 1 && line.cells.some(isNumeric));
  if (!whole && split.length * 2 >= cells.length) return 'block';

  const byLine = new Map(lines.map(({ number }, index) => [number, cells[index]]));
  return {
    items: Array.from({ length: lines.at(-1)?.number ?? 0 }, (_, index) => byLine.get(index + 1) ?? ''),
  };
}
