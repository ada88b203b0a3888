import { isRound } from '../../chart/chart-query.ts';
import { chartTitle, measureTitle } from '../../chart/chart-title.ts';
import { columnTitle } from '../../chart/column-title.ts';
import type { Chart } from '../../dashboard/chart-values.ts';
import { stemOf } from '../../dashboard/families.ts';
import { aggregateOf, formatOf } from '../../dashboard/measuring.ts';
import type { Profile } from '../../dashboard/profile.ts';
import { unitFor } from '../../dashboard/trends.ts';
import { rowsWhere } from '../../query/where.ts';
import { isPeriod } from '../chart/points.ts';
import { inProse, type Remarks } from '../remarks.ts';
import { encode } from './encode.ts';
import type { Encoding } from './encoding.ts';
import { fitsName } from './mentions.ts';
import { narrowed, withConditions } from './narrowed.ts';
import { partsOf } from './parts.ts';
import { isAboutTable, type Question } from './read-question.ts';
import { isTime, type Source } from './source.ts';

const MOST_POINTS = 100;
const COMBINED = { sum: 'added up', mean: 'averaged', median: 'given by their median' };

/** The chart that answers a question. Undefined when its words are about something else. */
export function chartOfTable(
  question: Question,
  source: Source,
  remarks: Remarks,
): { title: string; props: Chart } | undefined {
  const parts = partsOf(question);
  const encoding = encode(question, parts, source.shape);
  const { chart, x, y, series, facet } = encoding;
  if (!isAboutTable(question) || (!x && y.length === 0)) return undefined;

  remarks.notes.push(...question.remarks.notes);
  remarks.unused.push(...question.remarks.unused);
  const named = [...parts.measures, ...parts.groups].map(({ column }) => column);
  remarkOnColumns(
    [x, ...y, series, facet].filter((column) => !!column),
    named,
    remarks,
  );

  const { stacked, horizontal } = question.look;
  const canStack = (chart === 'bar' || chart === 'area') && (series || y.length > 1);
  if (stacked && !canStack) remarks.unused.push('stacked');
  if (question.ranking.top && (chart === 'scatter' || chart === 'histogram'))
    remarks.unused.push(`top ${question.ranking.top}`);
  const [measure = chart === 'histogram' ? x : undefined] = y;
  const sharesUnit = measure && y.every((column) => column.unit === measure.unit);
  const props: Chart = {
    chart,
    ...narrowed(question.where, source, remarks),
    ...(x && { x: x.name }),
    ...(y[0] && { y: y.length > 1 ? y.map(({ name }) => name) : y[0].name }),
    ...(series && { series: series.name }),
    ...(facet && { facet: facet.name }),
    ...(chart === 'histogram' ? binsOf(question, x) : combining(encoding, question, source, remarks)),
    ...ordering(encoding, question),
    ...(stacked && canStack && { stacked }),
    ...(horizontal !== undefined && chart === 'bar' && { horizontal }),
    ...(sharesUnit && formatOf(measure)),
    ...axisTitles(encoding),
  };
  return { title: withConditions(titleOf(props, question), question.where, source), props };
}

function remarkOnColumns(drawn: Profile[], named: Profile[], remarks: Remarks): void {
  const guessed = drawn.filter((column) => !named.includes(column)).map(({ name }) => `“${name}”`);
  if (guessed.length > 0) remarks.notes.push(`Chose ${inProse(guessed)} from the data.`);
  remarks.unused.push(...named.filter((column) => !drawn.includes(column)).map(({ name }) => name));
}

function combining(
  encoding: Encoding,
  question: Question,
  source: Source,
  remarks: Remarks,
): Pick<Chart, 'aggregate' | 'timeUnit'> {
  const {
    chart,
    x,
    y: [measure],
  } = encoding;
  const asked = question.aggregate;
  if (chart === 'scatter') {
    if (asked) remarks.notes.push('A scatter has a dot for each row, so nothing is combined.');
    return {};
  }

  const isEachRow =
    !asked &&
    !question.timeUnit &&
    source.isWhole &&
    x?.values.length === source.shape.rows &&
    (x.type === 'text' || x.values.length <= MOST_POINTS);
  if (measure && isEachRow) return {};
  const dated = x?.type === 'date' && { timeUnit: question.timeUnit ?? unitFor(within(x, question, source)) };
  if (asked === 'distinct') remarks.notes.push('A chart counts rows, not different values.');
  if (!measure) return { aggregate: 'count', ...dated };
  if (asked && asked !== 'count' && asked !== 'distinct') return { aggregate: asked, ...dated };

  const aggregate = aggregateOf(measure, source.shape);
  remarks.notes.push(`Rows that share a label are ${COMBINED[aggregate]}.`);
  return { aggregate, ...dated };
}

/** A column with only the values that a question's tests of it leave, so that one month is drawn by day. */
function within(column: Profile, { where }: Question, { table }: Source): Profile {
  const tests = where.filter((test) => test.column === column.name);
  if (tests.length === 0) return column;
  return { ...column, values: [...new Set(rowsWhere(table, tests).map((row) => column.cells[row] ?? null))] };
}

/** Bars go highest first, unless their labels have an order of their own. */
function ordering(
  { chart, x }: Encoding,
  { ranking, sortedBy }: Question,
): Pick<Chart, 'sort' | 'top' | 'other'> {
  const { by, top, isAscending } = ranking;
  if (!x || chart === 'scatter' || chart === 'histogram') return {};
  if (by === 'label' || (sortedBy === x && !top)) return { sort: 'label' };

  const sort = isAscending ? 'valueAscending' : 'value';
  // The slices of a pie must still make the whole.
  if (top) return { sort, top, ...(!isRound(chart) && { other: false }) };
  if (chart === 'line' || chart === 'area') return {};
  if (by) return { sort };

  const labels = x.values.slice(0, 50).map(String);
  if (isTime(x) || x.type === 'number' || x.role !== 'category' || labels.every(isPeriod)) return {};
  return { sort: labels.every((label) => /^\W?\d/.test(label)) ? 'label' : 'value' };
}

function binsOf({ bins }: Question, x: Profile | undefined): Pick<Chart, 'bins'> {
  if (!bins || !x) return {};
  const range = (x.numbers.at(-1) ?? 0) - (x.numbers[0] ?? 0);
  const count = 'count' in bins ? bins.count : Math.round(range / bins.width);
  return { bins: Math.min(100, Math.max(2, count)) };
}

/** Dates and names explain themselves. Bare numbers do not. */
function axisTitles({ chart, x, y: [measure] }: Encoding): Pick<Chart, 'xTitle' | 'yTitle'> {
  return {
    ...(x?.type === 'number' && !isTime(x) && !isRound(chart) && { xTitle: columnTitle(x.name) }),
    ...(chart === 'scatter' && measure && { yTitle: columnTitle(measure.name) }),
  };
}

function titleOf(props: Chart, { noun, isOverPeriods }: Question): string {
  const [first = ''] = [props.y ?? []].flat();
  if (isOverPeriods) return `${measureTitle(stemOf(first) || 'value', props.aggregate)} over time`;

  const plain = chartTitle(props);
  const title =
    noun && props.aggregate === 'count' && !(props.x && fitsName(noun, props.x))
      ? plain.replace(/^Rows/, () => columnTitle(noun))
      : plain;
  return props.top ? `${title}, ${props.sort === 'value' ? 'top' : 'bottom'} ${props.top}` : title;
}
