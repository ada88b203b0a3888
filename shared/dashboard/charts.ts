import { DAY, parseTime } from '../chart/time.ts';
import { toText } from '../json.ts';
import type { PropsOf } from '../project/schema.ts';
import type { DraftNode } from '../starters/draft.ts';
import { siblingsOf, stemOf } from './families.ts';
import { aggregateOf, formatOf, measureTitle, onRows, phraseOf, titleOf } from './measuring.ts';
import { type Profile, sizeOf } from './profile.ts';
import type { Shape } from './shape.ts';

type Chart = PropsOf<'Chart'>;

const MOST_CHARTS = 4;
const TOP = 10;
const MOST_SERIES = 6;
/** A table this short shows every row, in its own order. */
const FEW_ROWS = 20;
const MOST_PERIODS = 100;

/** The charts that say most about a table: its trend if it has one, then how it breaks down. */
export function chartsOf(shape: Shape): DraftNode[] {
  const trends = [...overTime(shape), ...overPeriods(shape)];
  const breakdowns = [...byPart(shape), ...byCategory(shape)];
  const rankings = byLabel(shape);
  const spreads = [...scatter(shape), ...histogram(shape)];

  // One of each sort comes before a second of any.
  const sorts = [trends, breakdowns, rankings, spreads];
  const turns = [
    trends[0],
    breakdowns[0],
    rankings[0],
    trends[1],
    ...(trends[0] ? [breakdowns[1]] : []),
    spreads[0],
    breakdowns[1],
    rankings[1],
    ...sorts.flat(),
  ];
  const chosen = new Set([...new Set(turns.filter(Boolean))].slice(0, MOST_CHARTS));
  return sorts
    .flat()
    .filter((chart) => chosen.has(chart))
    .map((props) => ({ type: 'Chart', props: { ...onRows(shape), ...props } }));
}

/** The props that show measures, or else count rows, with the words for that. */
function valuesOf(
  measures: Profile[],
  shape: Shape,
): Pick<Chart, 'y' | 'aggregate' | 'format' | 'currency'> & { title: string } {
  const [first, second] = measures;
  if (!first) return { title: 'Rows', aggregate: 'count' };

  const aggregate = aggregateOf(first, shape);
  const others = measures.length === 2 && second ? ` and ${phraseOf(second)}` : second ? ' and others' : '';
  const y = second ? measures.map(({ name }) => name) : first.name;
  return { title: measureTitle(first, aggregate) + others, y, aggregate, ...formatOf(first) };
}

function overTime(shape: Shape): Chart[] {
  const { time, measures, parts, categories } = shape;
  if (!time || time.values.length < 3) return [];

  const timeUnit = time.role === 'date' ? unitFor(time) : undefined;
  const [main] = measures;
  const own = main ? siblingsOf(main, measures).slice(0, 3) : [];
  const next =
    parts.length > 0
      ? undefined
      : measures.find((measure) => !own.includes(measure) && measure.role !== main?.role);
  // Where each date comes once for each category, those are separate series.
  const series = categories.find(
    ({ values }) =>
      values.length <= MOST_SERIES &&
      time.values.length * values.length < shape.rows * 1.5 &&
      time.values.length < shape.rows * 0.7,
  );

  return [own, ...(next ? [siblingsOf(next, measures).slice(0, 3)] : [])].map((shown) => {
    const { title, ...values } = valuesOf(series ? shown.slice(0, 1) : shown, shape);
    const chart = values.aggregate !== 'mean' && shown.length < 2 && !series ? 'area' : 'line';
    return {
      title: `${title} by ${timeUnit ?? 'year'}`,
      chart,
      x: time.name,
      ...values,
      ...(timeUnit && { timeUnit }),
      ...(series && { series: series.name }),
    };
  });
}

/** The finest unit that gives few enough points, and that the dates are not coarser than. */
function unitFor({ values }: Profile): NonNullable<Chart['timeUnit']> {
  const dates = values.map(toText).filter((text) => /^\d{4}-/.test(text));
  const [first = 0, last = 0] = [
    dates.reduce((a, b) => (b < a ? b : a), '~'),
    dates.reduce((a, b) => (b > a ? b : a), ''),
  ].map(parseTime);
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
function overPeriods(shape: Shape): Chart[] {
  return shape.periods.slice(0, 2).map((run) => {
    const { title: _, ...values } = valuesOf(run, shape);
    const stems = new Set(run.map(({ name }) => stemOf(name)));
    const [stem] = stems.size === 1 ? stems : [];
    const subject = stem
      ? measureTitle({ name: stem }, values.aggregate ?? '')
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

function byPart({ parts, measures: [total] }: Shape): Chart[] {
  if (!total || parts.length === 0) return [];
  const y = parts.map(({ name }) => name);
  return [
    {
      title: `What makes up the ${phraseOf(total)}`,
      chart: 'bar',
      y,
      aggregate: 'sum',
      sort: 'value',
      top: TOP,
      horizontal: true,
      ...formatOf(total),
    },
  ];
}

function byCategory(shape: Shape): Chart[] {
  const { categories, measures } = shape;

  return categories.slice(0, MOST_CHARTS).flatMap((category, turn) => {
    const count = category.values.length;
    const bars = ({ title, ...values }: ReturnType<typeof valuesOf>): Chart => ({
      title: `${title} by ${phraseOf(category)}`,
      chart: 'bar',
      x: category.name,
      ...values,
      sort: 'value',
      ...(count > TOP + 2 && { top: TOP }),
    });

    // An average is drawn for the first category alone, and the others count their rows.
    const shown = measures.slice(0, 1).filter(({ role }) => turn === 0 || role === 'amount');
    const chart = bars(valuesOf(shown, shape));
    const isWhole =
      chart.aggregate === 'count' || (chart.aggregate === 'sum' && (shown[0]?.numbers[0] ?? 0) >= 0);
    const donut = (of: Chart): Chart => (isWhole && count <= MOST_SERIES ? { ...of, chart: 'donut' } : of);
    if (categories.length === 1 && shown.length > 0 && !isBalanced(category, shape))
      return [chart, donut(bars(valuesOf([], shape)))];
    return turn === 1 ? donut(chart) : chart;
  });
}

/** Counting the rows of groups that are alike in size says nothing. */
function isBalanced({ cells, values }: Profile, { rows }: Shape): boolean {
  const share = cells.filter((cell) => cell === values[0]).length / rows;
  return Math.abs(share * values.length - 1) < 0.2;
}

function byLabel(shape: Shape): Chart[] {
  const { measures, rows, time, categories, periods } = shape;
  const label =
    shape.label ?? (time || categories[0] ? undefined : shape.columns.find(({ role }) => role === 'id'));
  if (!label) return [];

  const isShort = rows <= FEW_ROWS;
  const shown = new Set<Profile>();
  return measures.slice(0, 12).flatMap((measure) => {
    if (shown.has(measure)) return [];
    const family =
      isShort && periods.length === 0
        ? siblingsOf(measure, measures)
            .sort((a, b) => sizeOf(b) - sizeOf(a))
            .slice(0, 4)
        : [measure];
    for (const each of siblingsOf(measure, measures)) shown.add(each);

    const { title, ...values } = valuesOf(family, { ...shape, canSum: true });
    const isOneEach = label.values.length >= rows * 0.98;
    const subject =
      isOneEach && family.length === 1
        ? titleOf(measure)
        : isOneEach
          ? title.replace(/^Average (.)/, (_, letter) => letter.toUpperCase())
          : title;
    const base = { x: label.name, ...values };
    if (!isShort)
      return {
        title: `${subject}: top ${TOP} by ${phraseOf(label)}`,
        chart: 'bar',
        ...base,
        sort: 'value',
        top: TOP,
        other: false,
        horizontal: true,
      };

    const isScale = label.values.every(
      (value) => /^[<>]?\d/.test(toText(value)) && toText(value).length < 10,
    );
    return {
      title: `${subject} by ${phraseOf(label)}`,
      chart: isScale && family.length > 1 ? 'line' : 'bar',
      ...base,
      sort: isScale ? 'label' : 'value',
    };
  });
}

function scatter({ measures, categories, rows, parts, periods }: Shape): Chart[] {
  const [x, ...others] = measures.filter(({ values }) => values.length >= Math.min(20, rows / 2));
  const y = x && (others.find((other) => Math.abs(correlation(x, other)) < 0.97) ?? others[0]);
  if (!x || !y || rows <= FEW_ROWS || parts.length > 0 || (periods[0]?.length ?? 0) > 12) return [];

  const series = categories.find(({ values }) => values.length <= 5)?.name;
  return [
    {
      title: `${titleOf(y)} against ${phraseOf(x)}`,
      chart: 'scatter',
      x: x.name,
      y: y.name,
      ...formatOf(y),
      ...(series && { series }),
    },
  ];
}

/** Two columns that are nearly one number in two units make a scatter that says nothing. */
function correlation(a: Profile, b: Profile): number {
  const pairs = a.cells
    .slice(0, 2000)
    .map((cell, row) => [Number(cell) || 0, Number(b.cells[row]) || 0] as const);
  const mean = (of: (x: number, y: number) => number) =>
    pairs.reduce((total, [x, y]) => total + of(x, y), 0) / pairs.length;
  const [meanX, meanY] = [mean((x) => x), mean((_, y) => y)];
  return (
    mean((x, y) => (x - meanX) * (y - meanY)) /
    Math.sqrt(mean((x) => (x - meanX) ** 2) * mean((_, y) => (y - meanY) ** 2))
  );
}

function histogram({ measures, rows }: Shape): Chart[] {
  // Where a few rows dwarf the rest, all the others would fall into one bar.
  const isSpread = ({ numbers, values }: Profile) => {
    const at = (share: number) => numbers[Math.floor((numbers.length - 1) * share)] ?? 0;
    return values.length > 10 && at(0.85) - at(0.15) > (at(1) - at(0)) / 10;
  };
  const measure = rows > FEW_ROWS ? measures.find(isSpread) : undefined;
  return measure
    ? [{ title: `Spread of ${phraseOf(measure)}`, chart: 'histogram', x: measure.name, ...formatOf(measure) }]
    : [];
}
