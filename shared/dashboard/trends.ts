import { measureTitle } from '../chart/chart-title.ts';
import { DAY, parseTime } from '../chart/time.ts';
import { toText } from '../json.ts';
import { type Chart, MOST_SERIES, valuesOf } from './chart-values.ts';
import { siblingsOf, stemOf } from './families.ts';
import { titleOf } from './measuring.ts';
import type { Profile } from './profile.ts';
import type { Shape } from './shape.ts';

const MOST_PERIODS = 100;

/** The main measure over a column of dates or years, and then one of the other kind. */
export function overTime(shape: Shape): Chart[] {
  const { time, measures, parts, categories } = shape;
  if (!time || time.values.length < 3) return [];

  const [main] = measures;
  // A log of one day would be one dot, so its chart finds a finer unit for itself.
  const isBrief = time.role === 'date' && dayCount(time) < 3;
  if (isBrief && !main) return [];

  const timeUnit = time.role === 'date' && !isBrief ? unitFor(time) : undefined;
  const own = main ? siblingsOf(main, measures).slice(0, 3) : [];
  const next =
    parts.length > 0
      ? undefined
      : measures.find((measure) => !own.includes(measure) && measure.role !== main?.role);
  const series = categories.find(
    (category) => category.values.length <= MOST_SERIES && isOnceEach(time, category),
  );

  return [own, ...(next ? [siblingsOf(next, measures).slice(0, 3)] : [])].map((shown) => {
    const { title, ...values } = valuesOf(series ? shown.slice(0, 1) : shown, shape);
    const chart = values.aggregate !== 'mean' && shown.length < 2 && !series ? 'area' : 'line';
    return {
      title: isBrief ? `${title} over time` : `${title} by ${timeUnit ?? 'year'}`,
      chart,
      x: time.name,
      ...values,
      ...(timeUnit && { timeUnit }),
      ...(series && { series: series.name }),
    };
  });
}

/** How many different days a column of dates has. */
export function dayCount({ values }: Profile): number {
  return new Set(values.map((value) => toText(value).slice(0, 10))).size;
}

/** Whether dates come again, once for each value of a category. Those are then separate series. */
function isOnceEach(time: Profile, category: Profile): boolean {
  const rows = time.cells.length;
  const pairs = new Set(time.cells.slice(0, 5000).map((cell, row) => `${cell} ${category.cells[row]}`));
  return time.values.length < rows * 0.7 && pairs.size >= Math.min(rows, 5000) * 0.98;
}

/** The finest unit that gives few enough points, and that the dates are not coarser than. */
export function unitFor({ values }: Profile): NonNullable<Chart['timeUnit']> {
  const dates = values
    .map(toText)
    .filter((text) => /^\d{4}-/.test(text))
    .sort();
  const [first = 0, last = 0] = [dates[0] ?? '', dates.at(-1) ?? ''].map(parseTime);
  const days = (last - first) / DAY;
  const gap = days / Math.max(1, dates.length - 1);

  const units = [
    ['day', 1],
    ['week', 7],
    ['month', 30.4],
    ['quarter', 91.3],
  ] as const;
  const most = (unit: string) => (unit === 'month' ? 1.5 : unit === 'week' ? 0.4 : 1) * MOST_PERIODS;
  return units.find(([unit, length]) => days / length <= most(unit) && gap <= length * 1.3)?.[0] ?? 'year';
}

/** A wide table has its periods as columns. */
export function overPeriods(shape: Shape): Chart[] {
  return shape.periods.slice(0, 2).map((run) => {
    const { title: _, ...values } = valuesOf(run, shape);
    const stems = new Set(run.map(({ name }) => stemOf(name)));
    const [stem] = stems.size === 1 ? stems : [];
    const subject = stem
      ? measureTitle(stem, values.aggregate)
      : { sum: 'Total', mean: 'Average' }[String(values.aggregate)];

    // Rows that cannot be added up are drawn one by one, the largest of them.
    if (!shape.canSum && shape.label && run[0]?.role === 'amount')
      return {
        title: `${stem ? titleOf({ name: stem }) : 'The largest'} over time`,
        chart: 'line',
        ...values,
        aggregate: 'max',
        series: shape.label.name,
      };
    return { title: `${subject} over time`, chart: run.length > 12 ? 'line' : 'bar', ...values };
  });
}
