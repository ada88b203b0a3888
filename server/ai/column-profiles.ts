import type { JsonObject } from '#shared/json.ts';
import type { Dataset } from '#shared/project/schema.ts';
import { compareCells } from '#shared/query/compare-cells.ts';
import { type Cell, type DataTable, recordsOf } from '#shared/query/data-table.ts';
import { dictionaryOf } from '#shared/query/dictionary.ts';

const SAMPLE_ROWS = 3;
const MOST_COLUMNS = 100;
const LONGEST_CELL = 80;

/** All that a model is told about a dataset: what each column holds, and a few rows. */
export function profileLines({ id, name, columns }: Dataset, table: DataTable): string[] {
  const shown = columns.slice(0, MOST_COLUMNS);
  const first = [...Array(Math.min(SAMPLE_ROWS, table.length)).keys()];
  const json = (value: unknown) =>
    JSON.stringify(value, (key, each) =>
      typeof each === 'string' && key !== 'name' ? each.slice(0, LONGEST_CELL) : each,
    );

  return [
    `Dataset ${JSON.stringify({ id, name, rows: table.length })}, ${shown.length} of ${columns.length} columns:`,
    ...shown.map((column, at) => json({ ...column, ...factsOf(column, table.cells[at] ?? []) })),
    'First rows:',
    ...recordsOf(table, first, shown).map(json),
  ];
}

function factsOf({ type }: Dataset['columns'][number], cells: Cell[]): JsonObject {
  const values = dictionaryOf(cells).values.filter((value) => value !== null);
  const facts = { distinct: values.length, empty: cells.filter((cell) => cell === null).length };
  const ranged = values.filter((value) =>
    type === 'number' ? typeof value === 'number' : type === 'date' && /^\d{4}-/.test(String(value)),
  );
  if (ranged.length === 0) return facts;

  const end = (sign: number) => ranged.reduce((a, b) => (sign * compareCells(a, b) < 0 ? b : a));
  return { ...facts, min: end(-1), max: end(1) };
}
