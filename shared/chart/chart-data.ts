import { combine } from './aggregate.ts';
import { type DataProps, type Point, type Problem, quoted, readRows } from './read-rows.ts';
import { type Grain, grainOf, parseTime, periodName, startOf } from './time.ts';

/** As many series as there are colours that people can tell apart. */
export const MAX_SERIES = 8;

/** An axis rounds outwards, so it needs some room below the largest number there is. */
const LARGEST_VALUE = 1e300;

export interface Series {
  name: string;
  /** One for each label: null where the value is missing, undefined where the series has no row. */
  values: (number | null | undefined)[];
}

export interface ChartData {
  labels: string[];
  /** Present when the labels are dates, which are then in order. */
  time?: { values: number[]; grain: Grain };
  series: Series[];
  /** What was left out, for the reader. */
  notes: string[];
}

/** One place along the category axis, with the values that each series has there. */
interface Slot {
  label: string;
  cells: Map<string, (number | null)[]>;
}

/** Turns rows into the series that a chart draws, or says why it cannot. */
export function chartData(props: DataProps): ChartData | Problem {
  const read = readRows(props);
  if ('problem' in read) return read;

  const { notes } = read;
  const dated = byDate(read.points, props.timeUnit, notes);
  const points = dated?.points ?? read.points;
  const how = props.aggregate ?? (dated && props.timeUnit && 'sum');

  const slots = toSlots(points, Boolean(how));
  const labels = slots.map(({ label }) => label);
  const series = largestSeries(points, notes).map((name) => ({
    name,
    values: slots.map(({ cells }) => {
      const values = cells.get(name);
      return values && (how ? combine(values, how) : values[0]);
    }),
  }));

  const numbers = numbersOf(series);
  if (numbers.length === 0) return { problem: ['No values to show.', ...notes].join(' ') };
  if (numbers.some((value) => !(Math.abs(value) < LARGEST_VALUE))) {
    return { problem: 'The values are too large to draw.' };
  }

  const time = dated && { grain: dated.grain, values: labels.map((label) => dated.times.get(label) ?? 0) };
  return { labels, time, series, notes };
}

/** Every value that is there. */
export function numbersOf(series: Series[]): number[] {
  return series.flatMap(({ values }) => values.filter((value) => typeof value === 'number'));
}

/** Puts points in date order and names each after its period, if their labels are dates. */
function byDate(points: Point[], unit: Grain | undefined, notes: string[]) {
  const dated = points.flatMap((point) => {
    const time = parseTime(point.label);
    return time === undefined ? [] : { ...point, time: startOf(time, unit ?? 'second') };
  });

  // A blank date, or a "Total" under a year of days, should not cost the chart its time axis.
  const others = points.filter(({ label }) => parseTime(label) === undefined);
  const named = others.filter(({ label }) => label).length;
  if (named * (unit ? 1 : 20) >= dated.length) return undefined;
  if (others.length > 0) {
    notes.push(
      `Left out, not a date: ${quoted([...new Set(others.map(({ label }) => label || '(blank)'))])}.`,
    );
  }

  dated.sort((a, b) => a.time - b.time);
  if (unit) for (const point of dated) point.label = periodName(point.time, unit);

  const monthsOnly = dated.length === 1 && dated[0]?.label.length === 7;
  const grain = unit ?? (monthsOnly ? 'month' : grainOf(dated.map(({ time }) => time)));
  return { points: dated, grain, times: new Map(dated.map(({ label, time }) => [label, time])) };
}

/** Unless rows are to be combined, a label that comes again within a series gets another slot. */
function toSlots(points: Point[], merge: boolean): Slot[] {
  const slots = new Map<string, Slot>();
  const seen = new Map<string, number>();

  for (const { label, series, value } of points) {
    const pair = JSON.stringify([label, series]);
    const turn = merge ? 0 : (seen.get(pair) ?? 0);
    seen.set(pair, turn + 1);

    const key = `${turn} ${label}`;
    const slot: Slot = slots.get(key) ?? { label, cells: new Map() };
    const values = slot.cells.get(series) ?? [];
    values.push(value);
    slot.cells.set(series, values);
    slots.set(key, slot);
  }
  return [...slots.values()];
}

function largestSeries(points: Point[], notes: string[]): string[] {
  const sizes = new Map<string, number>();
  for (const { series, value } of points) sizes.set(series, (sizes.get(series) ?? 0) + Math.abs(value ?? 0));
  if (sizes.size <= MAX_SERIES) return [...sizes.keys()];

  notes.push(`Showing the ${MAX_SERIES} largest of ${sizes.size} series.`);
  const ranked = [...sizes].sort((a, b) => b[1] - a[1]);
  return ranked.slice(0, MAX_SERIES).map(([name]) => name);
}
