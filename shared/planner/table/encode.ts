import { MAX_SERIES } from '../../chart/chart-data.ts';
import { isRound } from '../../chart/chart-query.ts';
import { FEW_ROWS } from '../../dashboard/chart-values.ts';
import type { Profile } from '../../dashboard/profile.ts';
import type { Shape } from '../../dashboard/shape.ts';
import type { Placed } from './channels.ts';
import { isGrouping } from './choose-columns.ts';
import { encodeHistogram } from './encode-histogram.ts';
import { encodeScatter } from './encode-scatter.ts';
import { areListed, type Encoding, isOpen, splitsOf } from './encoding.ts';
import type { Parts } from './parts.ts';
import type { Question } from './read-question.ts';
import { hasFewValues, isTime } from './source.ts';

/** The chart that answers a question. What the question leaves open comes from the table's shape. */
export function encode(question: Question, parts: Parts, shape: Shape): Encoding {
  return (
    overPeriods(question, parts, shape) ??
    encodeScatter(question, parts, shape) ??
    encodeHistogram(question, parts, shape) ??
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
  const mayNameRows = question.noun || question.remarks.unused.length > 0;
  const needsMeasure =
    !isCount &&
    (aggregate
      ? !question.noun && parts.nouns.length === 0
      : (isUnique(axis) && !(axis?.type === 'date' && mayNameRows)) || question.mentions.length === 0);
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
  const free = groups.filter(isOpen);
  const said = [...groups, ...measures].find(({ channel }) => channel === 'x');
  const ranked = ranking.top ? free.find((group) => !isGrouping(group)) : undefined;
  const time = isRound(look.chart) && free.length > 1 ? undefined : free.find(({ column }) => isTime(column));
  const settled = said ?? ranked ?? time;
  if (settled) return settled.column;

  // Of two numbers that are not listed together, one is measured along the other.
  const isListed = areListed(measures) || measures.every(({ channel }) => channel === 'measured');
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

/** Whether no two rows have the same value, so that counting them would say nothing. */
function isUnique(column: Profile | undefined): boolean {
  return column !== undefined && column.values.length === column.cells.length;
}
