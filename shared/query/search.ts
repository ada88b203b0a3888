import { toText } from '../json.ts';
import type { Cell, DataTable, RowSet } from './data-table.ts';
import { cached, dictionaryOf } from './dictionary.ts';

/** Each word is another pass over the table. */
const MOST_WORDS = 8;

const foldedValues = cached((cells: Cell[]) => dictionaryOf(cells).values.map(fold));

/** The rows that hold every word of a text, in any column, whatever the case and the accents. */
export function rowsMentioning(table: DataTable, text: string, rows: RowSet): RowSet {
  const words = fold(text).match(/\S+/g) ?? [];
  const last = words.splice(MOST_WORDS - 1).join(' ');

  return [...words, last].filter(Boolean).reduce((kept, word) => {
    const found = new Uint8Array(table.length);
    for (const cells of table.cells) {
      const hits = foldedValues(cells).map((value) => value.includes(word));
      if (!hits.includes(true)) continue;
      const { codes } = dictionaryOf(cells);
      for (const row of kept) if (hits[codes[row] ?? 0]) found[row] = 1;
    }
    return kept.filter((row) => found[row]);
  }, rows);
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
