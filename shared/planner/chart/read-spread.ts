import { LIMITS } from '../../limits.ts';
import type { PropsOf } from '../../project/schema.ts';
import { anyOf, around, cut, toLabel, trimMarks } from '../phrase.ts';
import { atMost, type Remarks } from '../remarks.ts';
import { sampleValue } from '../sample.ts';
import { unitFormat } from '../unit-format.ts';
import { amountsIn } from './amount.ts';
import { readDots } from './dots.ts';
import { findSeries } from './find-series.ts';

/** A chart's data, with the words that say what it is of. */
export interface Drawn {
  subject: string;
  props: PropsOf<'Chart'>;
  isSample?: boolean;
}

const SAMPLE_SIZE = 24;
const BINS = anyOf('(?:(?:with|in|using) )?\\d{1,3} (?:bins|buckets)');

/** A scatter of pairs, or of sample pairs if there are no numbers. Undefined when the values have labels. */
export function readScatter(text: string, remarks: Remarks): Drawn | undefined {
  const given = readDots(text);
  if (!given && amountsIn(text).length > 0) return undefined;

  const pairs = Array.from({ length: SAMPLE_SIZE }, (_, at) => `(${at + 1}, ${sampleValue('', at).value})`);
  const dots = given ?? readDots(`${text} ${pairs.join(' ')}`);
  if (!dots) return undefined;

  const { subject, rows, ...titles } = dots;
  const series = rows[0]?.series !== undefined && { series: 'series' };
  const kept = atMost(rows, LIMITS.typedRows, 'points', remarks);
  return {
    subject,
    props: { chart: 'scatter', x: 'x', y: 'y', ...series, rows: kept, ...titles },
    isSample: !given,
  };
}

/** A histogram of bare numbers, or of sample ones. Undefined when the values have labels, and so are counted already. */
export function readHistogram(text: string, remarks: Remarks): Drawn | undefined {
  const bins = cut(text, BINS);
  const { subject, series } = findSeries(bins ? trimMarks(around(bins)) : text);
  const points = series.flatMap(({ name, points }) => points.map((point) => ({ ...point, name })));
  const measures = new Set(points.map(({ label }) => label));
  if (measures.size > 1 && points.filter(({ label }) => label).length > 1) return undefined;

  const given = points.filter(({ value }) => value !== null);
  remarks.unused.push(...points.flatMap(({ value, label, rest }) => (value === null ? label : rest) || []));
  const rows = atMost(given, LIMITS.typedRows, 'values', remarks).map(({ value, name }) => ({
    value,
    ...(name && { series: name }),
  }));
  // The sum of two dice is highest in the middle, as most measures are.
  const samples = Array.from({ length: 36 }, (_, at) => ({ value: ((at % 6) + Math.floor(at / 6) + 2) * 5 }));

  const units = new Set(given.map(({ unit }) => unit));
  const count = Number(/\d+/.exec(bins?.match ?? '')?.[0]);
  const props: PropsOf<'Chart'> = {
    chart: 'histogram',
    x: 'value',
    ...(series.length > 1 && { series: 'series' }),
    rows: given.length > 0 ? rows : samples,
    ...(bins && { bins: Math.min(100, Math.max(2, count)) }),
    ...(given.length > 1 && given[1]?.label && { xTitle: toLabel(given[1].label) }),
    ...unitFormat(units.size === 1 ? [...units][0] : undefined),
  };
  return { subject, props, isSample: given.length === 0 };
}
