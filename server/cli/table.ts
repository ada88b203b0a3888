import { allRows, type DataTable, recordsOf } from '#shared/query/data-table.ts';
import { print } from './print.ts';
import { type DataFlags, readData } from './read-data.ts';

const CELLS_PER_WRITE = 20_000;

/** `table`: prints a file's columns and rows as JSON, with a row on each line. */
export async function runTable(file: string | undefined, flags: DataFlags): Promise<void> {
  for (const piece of tableText(await readData(file, flags))) {
    await print(piece);
  }
}

/** In pieces, since the whole may be longer than a string can be. */
function* tableText(table: DataTable): Generator<string> {
  const listed = (values: unknown[]) => values.map((value) => `\n    ${JSON.stringify(value)}`).join(',');
  yield `{\n  "columns": [${listed(table.columns)}\n  ],\n  "rows": [`;

  const rows = allRows(table);
  const step = Math.ceil(CELLS_PER_WRITE / table.columns.length);
  for (let start = 0; start < rows.length; start += step)
    yield (start > 0 ? ',' : '') + listed(recordsOf(table, rows.slice(start, start + step)));
  yield '\n  ]\n}\n';
}
