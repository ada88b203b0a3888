import { toText } from '../json.ts';
import { type Cell, type DataTable, keepRows, type RowSet } from './data-table.ts';
import { cached, dictionaryOf } from './dictionary.ts';

/** Each word is another pass over the table. */
const MOST_WORDS = 8;
/** Lines are joined this many at a time, so that they are never all in memory. */
const LINES_IN_PIECE = 2000;

/** A column's distinct values as one text, a line each, which is much quicker to look through. */
const linesOf = cached((cells: Cell[]) => {
  const { values } = dictionaryOf(cells);
  const ends = new Int32Array(values.length);
  const pieces: string[] = [];
  let [at, end] = [0, -1];
  while (at < values.length) {
    const lines = values.slice(at, at + LINES_IN_PIECE).map(fold);
    for (const { length } of lines) {
      end += 1 + length;
      ends[at++] = end;
    }
    pieces.push(lines.join('\n'));
  }
  return { text: pieces.join('\n'), ends };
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
    return keepRows(kept, (row) => found[row]);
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
