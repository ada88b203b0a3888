import { aggregate } from '../query/aggregate.ts';
import { type Cell, columnOf, type DataTable, type RowSet } from '../query/data-table.ts';
import { cached } from '../query/dictionary.ts';
import { type ChartData, numbersOf, type Panel, type Problem, type Value } from './chart-data.ts';
import { chartQuery, type DataProps } from './chart-query.ts';
import { labelAxis } from './label-axis.ts';
import { binAxis } from './number-bins.ts';
import { quoted } from './read-rows.ts';
import { scatterPanels } from './scatter-panels.ts';
import { combined, type Slot, type SlotAxis } from './slots.ts';
import { type Job, panelsOf, splitsOf } from './splits.ts';

/** An axis rounds outwards, so it needs some room below the largest number there is. */
const LARGEST_VALUE = 1e300;

/** What a chart of some rows shows, in at most about `mostValues` numbers. Throws if it names a missing column. */
export function drawTable(
  table: DataTable,
  rows: RowSet,
  props: DataProps,
  mostValues: number,
  notes: string[] = [],
): ChartData | Problem {
  const query = chartQuery(props);
  const { chart, x, ys } = query;
  if (rows.length === 0) return { problem: 'No rows match.' };
  if (!x && ys.length === 0) return { problem: 'Choose a column to draw.' };
  if (ys.length === 0 && query.aggregate !== 'count' && chart !== 'histogram')
    return { problem: 'Choose a column of values.' };

  const cellsOf = (name: string) => columnOf(table, name).cells;
  const unreadable = ys.flatMap((name) => textsIn(cellsOf(name), rows));
  if (unreadable.length > 0) notes.push(`Left out, not a number: ${quoted(unreadable)}.`);

  const job = splitsOf({ query, rows, cellsOf, notes }, mostValues);
  const panels = scatterPanels(job) ?? slotPanels(job, chart === 'histogram' ? binAxis(job) : labelAxis(job));

  const numbers = panels.flatMap(({ series, edges = [] }) =>
    [numbersOf(series), edges, ...series.map(({ xs = [] }) => xs)].flat(),
  );
  if (numbers.length === 0) return { problem: ['No values to show.', ...notes].join(' ') };
  if (numbers.some((value) => !(Math.abs(value) < LARGEST_VALUE)))
    return { problem: 'The values are too large to draw.' };
  return { panels, notes };
}

const isText = (cell: Cell = null) => cell !== null && typeof cell !== 'number';
const hasText = cached((cells: Cell[]) => cells.some(isText));

function textsIn(cells: Cell[], rows: RowSet): Cell[] {
  return (hasText(cells) ? rows : []).filter((row) => isText(cells[row])).map((row) => cells[row] ?? null);
}

function slotPanels(job: Job, { slots, how, ...axis }: SlotAxis): Panel[] {
  const parts = slots.map((slot) => job.divide(slot.rows));

  function valueAt(slot: Slot, rows: RowSet = [], cells: Cell[] = []): Value {
    if (how === 'count') return rows.length;
    if (slot.rows.length === 0) return null;
    return (
      rows.length > 0 && (slot.columns ? combined(slot.columns, rows, how) : aggregate(cells, rows, how))
    );
  }

  return panelsOf(job, { ...axis, labels: slots.map(({ label }) => label) }, (part, cells) => ({
    values: slots.map((slot, place) => valueAt(slot, parts[place]?.[part], cells)),
  }));
}
