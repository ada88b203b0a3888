import { isObject, toText } from '#shared/json.ts';
import type { PropsOf } from '#shared/project/schema.ts';

/** A number if that is exactly what was typed, so that `007` and `$12.5k` stay as they are. */
export function numberOrText(text: string): number | string {
  const number = Number(text);
  return Number.isFinite(number) && String(number) === text.trim() ? number : text;
}

/** A list's items as the text that edits them, one to a line. */
export function itemsToText(items: PropsOf<'List'>['items']): string {
  if (typeof items === 'string') return items;
  return items.map((item) => (isObject(item) ? `${item.label} | ${toText(item.value)}` : item)).join('\n');
}

/** Reads one item a line. A bar, or the tab between two pasted cells, comes before its value. */
export function itemsFromText(text: string): PropsOf<'List'>['items'] {
  const lines = text.split('\n').filter((line) => line.trim());
  return lines.map((line) => {
    const at = Math.max(line.lastIndexOf('|'), line.lastIndexOf('\t'));
    if (at < 0) return line.trim();
    return { label: line.slice(0, at).trim(), value: numberOrText(line.slice(at + 1).trim()) };
  });
}
