import Papa from 'papaparse';

/** Commas come late: they are also found inside the numbers and dates of the other kinds. */
const DELIMITERS = ['\t', ';', ',', '|'];

export interface Line {
  /** Counted from 1, with blank lines. */
  number: number;
  cells: string[];
}

export interface Cells {
  lines: Line[];
  delimiter: string;
  /** The line on which a quote opens and never closes. */
  openQuote?: number;
}

/** Splits pasted text into lines of trimmed cells, on the first delimiter that most lines have. */
export function splitCells(text: string): Cells {
  const tidy = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  for (const delimiter of DELIMITERS) {
    const cells = splitOn(tidy, delimiter);
    const split = cells.lines.filter((line) => line.cells.length > 1);
    if (split.length * 2 > cells.lines.length) return cells;
  }
  return splitOn(tidy, '\t');
}

/** Splits on a known delimiter. Blank lines are left out. */
export function splitOn(text: string, delimiter: string): Cells {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  const lines = data.map((cells, index) => ({ number: index + 1, cells: cells.map((cell) => cell.trim()) }));
  const open = errors.find(({ code }) => code === 'MissingQuotes');
  return {
    lines: lines.filter(({ cells }) => cells.some(Boolean)),
    delimiter,
    openQuote: open && (open.row ?? 0) + 1,
  };
}

/** Rows as tab-separated text, which a spreadsheet takes back. */
export function joinCells(rows: unknown[][]): string {
  return Papa.unparse(rows, { delimiter: '\t', newline: '\n' });
}
