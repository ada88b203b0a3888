import Papa from 'papaparse';
import { findDelimiter } from './find-delimiter.ts';
import { type Cells, type LineWatcher, splitOn } from './split-lines.ts';

export type { Line } from './raw-cell.ts';
export { type Cells, splitOn };

/** The line with which a file tells Excel its delimiter. */
const SEP_LINE = /^"?sep=([^"\n])"?[,;\t]*(?=\n)/i;

/** Splits text into lines of trimmed cells, on the delimiter that is given, declared or found. */
export function splitCells(text: string, chosen?: string, watch?: LineWatcher): Cells {
  const tidy = text.replace(/^\uFEFF/, '').replace(/\r\r\n|\r\n?/g, '\n');
  const [line = '', declared] = SEP_LINE.exec(tidy) ?? [];
  const body = tidy.slice(line.length);
  return splitOn(body, chosen ?? declared ?? findDelimiter(body) ?? '\t', watch);
}

/** Rows as tab-separated text, which a spreadsheet takes back. */
export function joinCells(rows: unknown[][]): string {
  return Papa.unparse(rows, { delimiter: '\t', newline: '\n' });
}
