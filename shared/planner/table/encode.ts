import { MAX_SERIES } from '../../chart/chart-data.ts';
import { isRound } from '../../chart/chart-query.ts';
import { FEW_ROWS } from '../../dashboard/chart-values.ts';
import type { Profile } from '../../dashboard/profile.ts';
import type { Shape } from '../../dashboard/shape.ts';
import type { PropsOf } from '../../project/schema.ts';
import type { Placed } from './channels.ts';
import { isGrouping } from './choose-columns.ts';
import type { Parts } from './parts.ts';
import type { Question } from './read-question.ts';
import { hasFewValues, isTime } from './source.ts';

/** Which column goes where. With no `y`, rows are counted. */
export interface Encoding {
  chart: PropsOf<'Chart'>['chart'];
  x?: Profile;
  y: Profile[];
  series?: Profile;
  facet?: Profile;
}

/** More panels than this are hard to compare, so "for each" gives colours. */
const MOST_PANELS = 6;

/** The chart that answers a question. What the question leaves open comes from the table's shape. */
export function encode(question: Question, parts: Parts, shape: Shape): Encoding {
  return (
    overPeriods(question, parts, shape) ??
    scatter(question, parts, shape) ??
    histogram(question, parts, shape) ??
    grouped(question, parts, shape)
  );
}

function overPeriods(
  { isOverPeriods, look }: Question,
  { measures, groups }: Parts,
  { periods }: Shape,
): Encoding | undefined {
  const y = periods.find((run) => measures.some(({ column }) => run.includes(column))) ?? periods[0];
  const chart = look.chart === 'bar' || look.chart === 'area' ? look.chart : 'line';
  return isOverPeriods && y ? { chart, y, ...splitsOf(groups, () => false) } : undefined;
}

function scatter(question: Question, { measures, groups }: Parts, shape: Shape): Encoding | undefined {
  const { look, asks, aggregate, isVersus } = question;
  const isListed = measures.slice(1).every((measure) => measure.isListed);
  const hasTime = groups.some(({ column }) => isTime(column));
  const isPair =
    asks === 'relation'
      ? !aggregate || groups.length === 0
      : !aggregate && !hasTime && (!isListed || groups.every(({ channel }) => channel === 'series'));
  if (look.chart ? look.chart !== 'scatter' : measures.length < 2 || !isPair || question.ranking.top)
    return undefined;

  const axes = [
    ...measures,
    ...groups.filter(({ channel }) => channel !== 'series' && channel !== 'facet'),
  ].slice(0, 2);
  const [first, second] = axes;
  // "A against B" and "A by B" put B along the bottom. "Between A and B" puts A there.
  const isSecondAlong =
    second && (!measures.includes(second) || isVersus || isGrouping(second)) && !second.isListed;
  const along =
    axes.find(({ channel }) => channel === 'x') ??
    axes.find((axis) => axes.some((other) => other !== axis && other.channel === 'y')) ??
    (isSecondAlong ? second : first);

  const named = [along, ...axes].flatMap((axis) => axis?.column ?? []);
  const [x, ...rest] = new Set([...named, ...shape.measures]);
  const y = rest.find(({ type }) => type === 'number');
  if (!x || !y) return undefined;

  const splits = groups.filter(({ column }) => column !== x && column !== y);
  const wantsPanels = ({ channel, column }: Placed) =>
    channel !== 'series' &&
    (question.isPlural || channel === 'inner' || (channel === 'each' && column.values.length <= MOST_PANELS));
  return { chart: 'scatter', x, y: [y], ...splitsOf(splits, wantsPanels) };
}

function histogram(question: Question, { measures, groups }: Parts, shape: Shape): Encoding | undefined {
  const { look, asks, aggregate, ranking, where } = question;
  const named = measures[0]?.column;
  const x = named ?? (look.chart === 'histogram' && groups.length === 0 ? shape.measures[0] : undefined);
  if (!x || (aggregate && aggregate !== 'count') || ranking.top) return undefined;
  if (
    groups.some(
      ({ column, channel }) => channel !== 'facet' && (isTime(column) || column.values.length > MAX_SERIES),
    )
  )
    return undefined;

  const isAlone = groups.length === 0 && measures.length === 1;
  const isSpread = asks === 'spread' && (isAlone || x.role !== 'amount' || question.bins);
  const isCounted =
    aggregate === 'count' &&
    !hasFewValues(x) &&
    measures.length === 1 &&
    (isAlone || measures.some(isGrouping));
  const hasNoAxis =
    isAlone &&
    !look.chart &&
    !ranking.by &&
    !(shape.time && (x.role === 'amount' || where.length > 0)) &&
    shape.rows > FEW_ROWS &&
    !aggregate;
  const isImplied = (look.chart ?? 'bar') === 'bar' && (isSpread || isCounted || hasNoAxis);
  if (look.chart !== 'histogram' && !isImplied) return undefined;
  return { chart: 'histogram', x, y: [], ...splitsOf(groups, () => question.isPlural) };
}

/** Bars, lines and pies: measures, or a count, for each value of a column. */
function grouped(question: Question, parts: Parts, shape: Shape): Encoding {
  const { look, aggregate } = question;
  const isCount = aggregate === 'count' || aggregate === 'distinct';
  const axis = axisOf(question, parts, shape);
  const measured = parts.measures.filter(
    ({ column, channel }) => column !== axis && (channel !== 'sort' || parts.measures.length === 1),
  );
  const named = measured.map(({ column }) => column).filter(({ role }) => !isCount || role === 'amount');

  // "Average by city" and a bare "pie chart" name no measure, and are no count either.
  const needsMeasure =
    !isCount &&
    (aggregate
      ? !question.noun && parts.nouns.length === 0
      : (isUnique(axis) && !(axis?.type === 'date' && question.noun)) || question.mentions.length === 0);
  const y =
    named.length === 0 && needsMeasure
      ? shape.measures.filter((column) => column !== axis).slice(0, 1)
      : named;

  const chart =
    look.chart && look.chart !== 'histogram' && look.chart !== 'scatter'
      ? look.chart
      : kindFor(axis, question, parts);
  const splits = parts.groups.filter(({ column }) => column !== axis);
  const { series, facet } = splitsOf(splits, () => isRound(chart));
  return {
    chart,
    x: axis,
    y: isRound(chart) && axis ? y.slice(0, 1) : y,
    series: isRound(chart) ? undefined : series,
    facet,
  };
}

function axisOf(question: Question, { measures, groups }: Parts, shape: Shape): Profile | undefined {
  const { look, aggregate, ranking } = question;
  const isLine = look.chart === 'line' || look.chart === 'area';
  const free = groups.filter(({ channel }) => channel !== 'series' && channel !== 'facet');
  const said = [...groups, ...measures].find(({ channel }) => channel === 'x');
  const ranked = ranking.top ? free.find((group) => !isGrouping(group)) : undefined;
  const time = isRound(look.chart) && free.length > 1 ? undefined : free.find(({ column }) => isTime(column));
  const settled = said ?? ranked ?? time;
  if (settled) return settled.column;

  // Of two numbers that are not listed together, one is measured along the other.
  const isListed =
    measures.slice(1).every((measure) => measure.isListed) ||
    measures.every(({ channel }) => channel === 'measured');
  const along = isListed
    ? undefined
    : (measures.find(isGrouping) ??
      measures.findLast(({ channel }) => channel !== 'measured' && channel !== 'y' && channel !== 'sort'));
  if (along && (free.length === 0 || (isLine && isGrouping(along)))) return along.column;
  if (isLine && shape.time && !free.some(({ column }) => column.type === 'number' || isUnique(column)))
    return shape.time;
  if (free.length > 0) return outerOf(free);

  if (aggregate === 'count' && measures[0] && !groups[0]) return measures[0].column;
  if (ranking.top && shape.label) return shape.label;
  if (groups[0]) return groups[0].column;
  if (measures.length > 1 && (aggregate || isRound(look.chart))) return undefined;
  const category =
    shape.rows <= FEW_ROWS ? (shape.label ?? shape.categories[0]) : (shape.categories[0] ?? shape.label);
  const wantsTime = !isRound(look.chart) && !ranking.by && question.asks !== 'share';
  return (
    (wantsTime ? shape.time : undefined) ??
    category ??
    shape.time ??
    shape.columns.find(({ type }) => type !== 'number')
  );
}

/** Of two categories, one with too many values for a legend goes along the axis. Else the wording tells, else the first does. */
function outerOf(groups: Placed[]): Profile | undefined {
  const ranks = { outer: 2, each: 1, inner: -2 };
  const rank = ({ column, channel }: Placed) =>
    (column.values.length > MAX_SERIES ? 10 : 0) +
    (channel === 'outer' || channel === 'each' || channel === 'inner' ? ranks[channel] : 0);
  return groups.toSorted((a, b) => rank(b) - rank(a))[0]?.column;
}

function kindFor(
  axis: Profile | undefined,
  { asks, ranking }: Question,
  { groups }: Parts,
): Encoding['chart'] {
  if (!axis || ranking.top) return 'bar';
  if (isTime(axis))
    return axis.values.length > 2 && !(ranking.by === 'value' && ranking.isAscending === false)
      ? 'line'
      : 'bar';
  if (asks === 'share' && groups.length <= 1) return 'pie';
  return axis.type === 'number' && !hasFewValues(axis) && axis.role !== 'id' ? 'line' : 'bar';
}

/** The columns for colours and for panels. Those that were told their place take it first. */
function splitsOf(
  groups: Placed[],
  wantsPanels: (group: Placed) => boolean,
): Pick<Encoding, 'series' | 'facet'> {
  const told = (channel: string) => groups.find((group) => group.channel === channel);
  const open = groups.filter(({ channel }) => channel !== 'series' && channel !== 'facet');
  const panels = told('facet') ?? open.find(wantsPanels);
  const series = told('series') ?? open.find((group) => group !== panels);
  return { series: series?.column, facet: (panels ?? open.find((group) => group !== series))?.column };
}

/** Whether no two rows have the same value, so that counting them would say nothing. */
function isUnique(column: Profile | undefined): boolean {
  return column !== undefined && column.values.length === column.cells.length;
}
