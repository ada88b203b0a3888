import { compareCells } from '../query/compare-cells.ts';
import { dictionaryOf } from '../query/dictionary.ts';
import { binAxis } from './number-bins.ts';
import { combined, type Slot, type SlotAxis, slotsOf } from './slots.ts';
import { type Job, otherName } from './splits.ts';
import { timeSlots } from './time-slots.ts';

/** More bars than this cannot each be named. */
const MOST_CATEGORIES = 100;

/** The places along a chart's category axis: its dates, its numbers, its labels, or else its columns. */
export function labelAxis(job: Job): SlotAxis {
  const { query, rows, cellsOf, room } = job;
  const { x, ys, aggregate, chart, sort, top } = query;
  const how = aggregate ?? 'sum';
  if (!x) {
    const slots = ys.map((name) => ({ key: name, label: name, rows, columns: [cellsOf(name)] }));
    return ranked(job, { slots, how }, room);
  }

  const dated = timeSlots(job);
  if (dated) return ranked(job, dated, room);

  const labels = dictionaryOf(cellsOf(x));
  const isNumeric = labels.values.every((value) => value === null || typeof value === 'number');
  const isLine = chart === 'line' || chart === 'area';
  const slots = slotsOf(job, labels, Boolean(aggregate));
  if (isNumeric && isLine && slots.length > room && !sort && !top) return binAxis(job, aggregate ?? 'mean');

  if (isNumeric && (aggregate || isLine)) slots.sort((a, b) => compareCells(a.key, b.key));
  return ranked(
    job,
    { slots, how },
    aggregate && !isNumeric && !isLine ? Math.min(room, MOST_CATEGORIES) : room,
  );
}

/** Puts slots in the order asked for, and keeps the largest of them if there are too many. */
function ranked({ query, cellsOf, notes }: Job, axis: SlotAxis, most: number): SlotAxis {
  const { ys, sort, top = Infinity, other = true } = query;
  const { how } = axis;
  let { slots } = axis;
  if (sort === 'label' && !axis.time) slots.sort((a, b) => compareCells(a.key, b.key));

  const count = Math.min(top, slots.length > most ? most - 1 : most);
  const byValue = sort === 'value' || sort === 'valueAscending';
  if (slots.length <= count && !byValue) return axis;

  const sign = sort === 'valueAscending' ? -1 : 1;
  const measured = ys.map(cellsOf);
  const sized = slots.map((slot) => ({
    slot,
    size: combined(slot.columns ?? measured, slot.rows, how),
  }));
  const score = (size: number | null) => (size === null ? -Number.MAX_VALUE : sign * size);
  const inRank = sized.sort((a, b) => score(b.size) - score(a.size)).map(({ slot }) => slot);
  const rest = new Set(inRank.slice(count));
  slots = (byValue ? inRank : slots).filter((slot) => !rest.has(slot));

  if (rest.size > 0 && (count < top || !other))
    notes.push(`Showing the ${count} ${sign > 0 ? 'highest' : 'lowest'} of ${inRank.length}.`);
  if (rest.size === 0 || !other) return { slots, how };
  return { slots: [...slots, folded([...rest], slots)], how, hasOther: true };
}

function folded(rest: Slot[], shown: Slot[]): Slot {
  const [first] = rest;
  const own = first?.columns
    ? { rows: first.rows, columns: rest.flatMap(({ columns = [] }) => columns) }
    : { rows: rest.flatMap(({ rows }) => rows) };
  return { key: null, label: otherName(shown.map(({ label }) => label)), ...own };
}
