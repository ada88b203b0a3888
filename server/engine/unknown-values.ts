import { quoted } from '#shared/chart/read-rows.ts';
import { toText } from '#shared/json.ts';
import { columnOf, type DataTable } from '#shared/query/data-table.ts';
import { dictionaryOf } from '#shared/query/dictionary.ts';
import type { Where } from '#shared/query/where.ts';

const MOST_NOTES = 3;

/** A line for each text that was asked for and that no row holds, so that a misspelling is not taken for "none". */
export function unknownValues(table: DataTable, tests: Where[]): string[] {
  const notes = tests.flatMap(({ column: name, op, value }) => {
    const { type, cells } = columnOf(table, name);
    if (op !== 'equals' || type !== 'text') return [];

    const plain = (cell: unknown) => toText(cell).trim().toLowerCase();
    const { values } = dictionaryOf(cells);
    const known = new Set(values.map(plain));
    const unknown = [value].flat().filter((each) => plain(each) && !known.has(plain(each)));
    return unknown.length > 0
      ? `No row has ${quoted(unknown)} in “${name}”. It holds ${quoted(values.filter(Boolean), 12)}.`
      : [];
  });
  return notes.slice(0, MOST_NOTES);
}
