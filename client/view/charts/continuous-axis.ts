import { ticks as roundValues } from 'd3-array';
import { DAY, type Grain, MONTHS_IN, monthIndex, quarterName } from '#shared/chart/time.ts';
import { type DateFormat, dateFormat } from './date-formats.ts';
import type { NumberFormats } from './number-formats.ts';
import { linearScale } from './scale.ts';
import { least } from './scene.ts';
import { levelTicks, type Span, type Tick, thinnedTicks, ticksFit, type XAxis } from './x-axis.ts';

const MINUTE = 60_000;
const MONDAY = 4 * DAY;
const CLOCK_STEPS = [1, 5, 15, 30, 60, 300, 900, 1800, 3600, 10_800, 21_600, 43_200].map(
  (count) => count * 1000,
);
const MONTH_STEPS = [
  1,
  2,
  3,
  6,
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 5000].map((years) => years * 12),
];

/** One spacing of ticks: its times, their labels, and a second line that is written when it changes. */
type Spacing = [times: number[], name: DateFormat, context?: DateFormat];

/** A time axis, with ticks on the finest calendar boundaries that fit. */
export function timeAxis(times: number[], grain: Grain, span: Span, locale?: string): XAxis {
  // Counting in months keeps monthly bars evenly spaced, though months differ in length.
  const place = MONTHS_IN[grain] ? monthIndex : (time: number) => time;
  const { scale, ...layout } = spread(times.map(place), span);

  let ticks: Tick[] = [];
  for (const [values, name, context] of spacings(times, grain, span.right - span.left, locale)) {
    ticks = values.map((time, index) => {
      const before = values[index - 1];
      const changed = context && (before === undefined || context(before) !== context(time));
      return { x: scale(place(time)), lines: changed ? [name(time), context(time)] : [name(time)] };
    });
    if (ticks.length > 0 && ticksFit(ticks, span, 8)) break;
  }
  return { ...layout, ...levelTicks(ticks, span, true) };
}

/** An axis for rising numbers, such as years or doses. They are written plainly, since 2024 is not 2,024. */
export function numberAxis(values: number[], span: Span): XAxis {
  const { scale, ...layout } = spread(values, span);
  const tick = (value: number): Tick => ({ x: scale(value), lines: [String(value)] });
  const whole = values.every(Number.isInteger);

  let ticks = values.map(tick);
  for (let count = 12; count >= 0 && !ticksFit(ticks, span, 16); count--) {
    const round = roundValues(values[0] ?? 0, values.at(-1) ?? 0, count).filter(
      (value) => !whole || Number.isInteger(value),
    );
    ticks = round.map(tick);
  }
  return { ...layout, ...levelTicks(ticks, span, true) };
}

/** A histogram's axis, which names the bounds between its bars. */
export function edgeAxis(edges: number[], numbers: NumberFormats, span: Span): XAxis {
  const step = (span.right - span.left) / (edges.length - 1);
  const write = numbers.ticks(edges);
  const ticks = edges.map((edge, index) => ({ x: span.left + index * step, lines: [write(edge)] }));
  const positions = ticks.slice(1).map(({ x }) => x - step / 2);
  return { step, positions, ...thinnedTicks(ticks, span, true, Math.max(0, edges.indexOf(0))) };
}

/** Places rising values, with half of the smallest gap left free at each end for bars. */
function spread(values: number[], { left, right }: Span) {
  const [first = 0] = values;
  const last = values.at(-1) ?? 0;
  const gaps = values.map((value, index) => value - (values[index - 1] ?? value)).filter(Boolean);
  const gap = gaps.length > 0 ? least(gaps) : 1;

  const step = ((right - left) * gap) / (last - first + gap);
  const scale = linearScale([first, last], [left + step / 2, right - step / 2]);
  return { scale, step, positions: values.map(scale), continuous: true };
}

function* spacings(times: number[], grain: Grain, length: number, locale?: string): Generator<Spacing> {
  const [first = 0] = times;
  const last = times.at(-1) ?? 0;
  const multiples = (from: number, to: number, step: number, origin: number) => {
    const start = Math.ceil((from - origin) / step) * step + origin;
    const count = Math.floor((to - start) / step) + 1;
    return Array.from({ length: count > length / 16 ? 0 : count }, (_, index) => start + index * step);
  };

  const year = dateFormat({ year: 'numeric' }, locale);
  const day = dateFormat({ month: 'short', day: 'numeric' }, locale);
  const month = grain === 'quarter' ? quarterName : dateFormat({ month: 'short' }, locale);
  const months = MONTHS_IN[grain];

  if (grain === 'second') {
    for (const step of CLOCK_STEPS) {
      const clock = dateFormat({ timeStyle: step < MINUTE ? 'medium' : 'short' }, locale);
      yield [first === last ? [first] : multiples(first, last, step, 0), clock, day];
    }
  }
  if (!months) {
    // A few days, or a few weeks, are best named one by one.
    if (grain !== 'second' && times.length <= 14) yield [[...new Set(times)], day, year];
    for (const days of grain === 'week' ? [7, 14] : [1, 2, 7, 14]) {
      if (last - first < 120 * DAY) yield [multiples(first, last, days * DAY, MONDAY), day, year];
    }
  }
  for (const step of MONTH_STEPS.filter((count) => count % (months ?? 1) === 0)) {
    const indices = multiples(monthIndex(first - 1) + 1, monthIndex(last), step, -1970 * 12);
    const starts = indices.map((index) => Date.UTC(1970, index));
    yield step < 12 ? [starts, month, year] : [starts, year];
  }
}
