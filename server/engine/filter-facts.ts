import { toText } from '#shared/json.ts';
import type { PropsOf } from '#shared/project/schema.ts';
import { compareCells } from '#shared/query/compare-cells.ts';
import { allRows, type Cell, columnOf, type DataTable } from '#shared/query/data-table.ts';
import { cached, dictionaryOf } from '#shared/query/dictionary.ts';
import { BLANK } from '#shared/query/filters.ts';
import { summariser } from '#shared/query/summary.ts';
import type { WidgetData } from '#shared/query/widget-data.ts';
import { costOf } from './result-size.ts';

const MOST_OPTIONS = 300;

/** What a filter offers: its column's values, or their two ends. It never depends on the other filters. */
export function filterFacts(
  table: DataTable,
  { input, column: name }: PropsOf<'Filter'>,
  budget: number,
): WidgetData['Filter'] {
  if (input === 'search') return {};
  if (!name) throw new Error('Choose the column to filter by.');

  const column = columnOf(table, name);
  if (input === 'select') return optionsOf(column.cells, budget);

  const wanted = input === 'dateRange' ? 'date' : 'number';
  if (column.type !== wanted)
    throw new Error(`“${name}” is a ${column.type} column, not a ${wanted} column.`);

  const { values } = dictionaryOf(column.cells);
  const distinct = { columns: [column], cells: [values], length: values.length };
  const end = (aggregate: 'min' | 'max') =>
    summariser(distinct, { aggregate, column: name })(allRows(distinct));
  return { min: end('min'), max: end('max') };
}

const commonestFirst = cached((cells: Cell[]) => {
  const { values, codes } = dictionaryOf(cells);
  const counts = new Int32Array(values.length);
  for (const code of codes) counts[code] = (counts[code] ?? 0) + 1;
  return [...values.keys()]
    .sort((a, b) => (counts[b] ?? 0) - (counts[a] ?? 0))
    .map((code) => values[code] ?? null);
});

function optionsOf(cells: Cell[], budget: number): WidgetData['Filter'] {
  const all = commonestFirst(cells);
  let left = budget - costOf({ options: [], more: all.length });
  const kept = all.slice(0, MOST_OPTIONS).filter((value) => {
    left -= costOf(toText(value) || BLANK);
    return left >= 0;
  });

  const options = kept.sort(compareCells).map((value) => toText(value) || BLANK);
  return { options, ...(kept.length < all.length && { more: all.length - kept.length }) };
}
