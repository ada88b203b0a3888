import { toText } from '../json.ts';
import type { Cell, DataTable, RowSet } from './data-table.ts';
import { cached, dictionaryOf } from './dictionary.ts';

/** Each word is another pass over the table. */
const MOST_WORDS = 8;

/** A column's distinct values as one text, a line each, which is much quicker to look through. */
const linesOf = cached((cells: Cell[]) => {
  const lines = dictionaryOf(cells).values.map(fold);
  const ends = new Int32Array(lines.length);
  for (const [at, { length }] of lines.entries()) ends[at] = (ends[at - 1] ?? -1) + 1 + length;
  return { text: lines.join('\n'), ends };
});

/** The rows that hold every word of a text, in any column, whatever the case and the accents. */
export function rowsMentioning(table: DataTable, text: string, rows: RowSet): RowSet {
  const words = fold(text).match(/\S+/g) ?? [];
  const last = words.splice(MOST_WORDS - 1).join(' ');

  return [...words, last].filter(Boolean).reduce((kept, word) => {
    const found = new Uint8Array(table.length);
    for (const cells of table.cells) {
      const hits = valuesHolding(cells, word);
      if (!hits) continue;
      const { codes } = dictionaryOf(cells);
      for (const row of kept) if (hits[codes[row] ?? 0]) found[row] = 1;
    }
    return kept.filter((row) => found[row]);
  }, rows);
}

/** Marks the distinct values that hold a word. Undefined if none does. */
function valuesHolding(cells: Cell[], word: string): Uint8Array | undefined {
  const { text, ends } = linesOf(cells);
  let at = text.indexOf(word);
  if (at < 0) return undefined;

  const hits = new Uint8Array(ends.length);
  for (let code = 0; at >= 0; at = text.indexOf(word, ends[code])) {
    while ((ends[code] ?? at) < at) code++;
    hits[code] = 1;
  }
  return hits;
}

function fold(cell: Cell): string {
  const text = toText(cell).toLowerCase();
  // Only Latin accents go: in other scripts a mark makes another letter.
  return /[^ -~]/.test(text)
    ? text
        .normalize('NFD')
        .replace(/[\u0300-\u036f]/g, '')
        .normalize()
    : text;
}
