import { toText } from '../json.ts';
import type { Cell, RowSet } from '../query/data-table.ts';
import { timesOf } from '../query/periods.ts';
import { quoted } from './read-rows.ts';
import { type Slot, type SlotAxis, slotsOf } from './slots.ts';
import type { Job } from './splits.ts';
import { DAY, grainOf, MONTHS_IN, periodName, type Step, startOf } from './time.ts';

const GRAINS: Step[] = ['second', 'minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'];

/** Over more days than this, days say more than hours. */
const MOST_DAYS_BY_CLOCK = 7;

const isOnClock = (unit: Step) => unit === 'minute' || unit === 'hour';

/** The periods along a time axis, in the finest unit that fits. Undefined if the labels are not dates. */
export function timeSlots(job: Job): SlotAxis | undefined {
  const { query, notes, room } = job;
  const cells = job.cellsOf(query.x);
  const rows = datedRows(job, cells);
  if (!rows) return undefined;

  const asked = query.timeUnit ?? 'second';
  const fits = (unit: Step) => {
    if (isOnClock(unit) && timesOf(cells, 'day').values.length > MOST_DAYS_BY_CLOCK) return false;
    const { values, codes } = timesOf(cells, unit);
    const isEachRow = unit === 'second' && !query.aggregate;
    const seen = new Set<number | undefined>();
    return isEachRow
      ? rows.length <= room * job.groups.entries.length
      : values.length <= room || rows.every((row) => seen.add(codes[row]).size <= room);
  };
  const unit = GRAINS.slice(GRAINS.indexOf(asked)).find(fits) ?? 'year';
  const how = query.aggregate ?? (query.timeUnit || unit === asked ? 'sum' : 'mean');
  if (unit !== asked)
    notes.push(
      `${query.aggregate || query.timeUnit ? 'Grouped' : 'Averaged'} by ${unit}, since there are too many dates to draw.`,
    );

  const found = slotsOf(
    { ...job, rows },
    timesOf(cells, unit),
    unit !== 'second' || Boolean(query.aggregate),
  );
  found.sort((a, b) => Number(a.key) - Number(b.key));
  const isMonth = found.length === 1 && toText(cells[rows[0] ?? 0]).length === 7;
  const grain = unit !== 'second' ? unit : isMonth ? 'month' : grainOf(found.map(({ key }) => Number(key)));

  const slots =
    how === 'count' && unit !== 'second'
      ? withEmptyPeriods(found, unit, room)
      : withFilteredPeriods(found, unit, job);
  const values = slots.map(({ key }) => Number(key));
  return {
    slots: slots.map((slot) => ({ ...slot, label: periodName(Number(slot.key), grain) })),
    how,
    time: { values, grain: isOnClock(grain) ? 'second' : grain },
  };
}

/** A blank date, or a "Total" under a year of days, should not cost the chart its time axis. */
function datedRows({ rows, query, notes }: Job, cells: Cell[]): RowSet | undefined {
  const { values, codes } = timesOf(cells, 'second');
  if (rows.length > 0 && !values.includes(null)) return rows;

  const isDated = (row: number) => values[codes[row] ?? 0] !== null;
  const dated = rows.filter(isDated);
  if (dated.length === 0) return undefined;

  const others = rows.filter((row) => !isDated(row)).map((row) => toText(cells[row]));
  if (others.filter(Boolean).length * (query.timeUnit ? 1 : 20) >= dated.length) return undefined;
  if (others.length > 0)
    notes.push(`Left out, not a date: ${quoted([...new Set(others)].map((text) => text || '(blank)'))}.`);
  return dated;
}

/** A period with no rows has a count of zero, which a line must not skip. */
function withEmptyPeriods(slots: Slot[], unit: Step, most: number): Slot[] {
  const byTime = new Map(slots.map((slot) => [slot.key, slot]));
  const days = (MONTHS_IN[unit] ?? 0) * 31 || (unit === 'week' ? 7 : 1);
  const stride = unit === 'minute' ? 60_000 : unit === 'hour' ? 3_600_000 : DAY * days;
  const all: Slot[] = [];
  for (
    let time = Number(slots[0]?.key);
    time <= Number(slots.at(-1)?.key);
    time = startOf(time + stride, unit)
  ) {
    if (all.push(byTime.get(time) ?? { key: time, label: '', rows: [] }) > most) return slots;
  }
  return all;
}

/**
 * A line breaks at a period that a filter has emptied, or it would show a value there. One that the
 * whole table lacks is only its rhythm, as with a census every ten years.
 */
function withFilteredPeriods(slots: Slot[], unit: Step, { query, cellsOf, room }: Job): Slot[] {
  const isLine = (query.chart === 'line' || query.chart === 'area') && !query.sort && !query.top;
  if (!isLine || GRAINS.indexOf(unit) < GRAINS.indexOf('week')) return slots;

  const byTime = new Map(slots.map((slot) => [slot.key, slot]));
  const [first, last] = [Number(slots[0]?.key), Number(slots.at(-1)?.key)];
  const all = timesOf(cellsOf(query.x), unit)
    .values.filter((time): time is number => typeof time === 'number' && time >= first && time <= last)
    .sort((a, b) => a - b)
    .map((time) => byTime.get(time) ?? { key: time, label: '', rows: [] });
  return all.length > room ? slots : all;
}
