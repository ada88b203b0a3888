import { LIMITS } from '../../limits.ts';
import type { PropsOf } from '../../project/schema.ts';
import { pairedRows } from '../../starters/drafts.ts';
import { isAside, isCourtesy, itemsOf, sentencesOf } from '../items.ts';
import { bare, toLabel, without, wordCount } from '../phrase.ts';
import { atMost, inProse, type Remarks } from '../remarks.ts';
import { sampleLabels, sampleValue } from '../sample.ts';
import { unitFormat } from '../unit-format.ts';
import { type Look, takeLook } from './chart-kind.ts';
import { hasPairs } from './dots.ts';
import { findSeries, type Series } from './find-series.ts';
import { isPeriod, type Point } from './points.ts';
import { type Drawn, readHistogram, readScatter } from './read-spread.ts';

export interface ReadChart {
  title: string;
  props: PropsOf<'Chart'>;
}

const INTO_SUBJECT =
  /^(?:(?:of|for|with|about|showing|(?:that|to) (?:shows?|compares?)|comparing|these|this|data|values|numbers|points)(?: |$)){1,4}/i;

/** Reads a chart of the values in a phrase. With none, its values are invented and marked so. */
export function readChart(phrase: string, remarks: Remarks): ReadChart {
  const { look, text } = takeLook(phrase, remarks);
  const isScatter = look.chart ? look.chart === 'scatter' : hasPairs(text);
  const spread = isScatter
    ? readScatter(text, remarks)
    : look.chart === 'histogram'
      ? readHistogram(text, remarks)
      : undefined;
  const { subject, props, isSample } = spread ?? readLabelled(text, look, remarks);

  const title =
    titleFrom(subject, remarks) ||
    (props.chart === 'histogram' ? 'Histogram' : `${toLabel(props.chart)} chart`);
  return { title, props: { ...props, ...(isSample && { sample: true }) } };
}

function readLabelled(text: string, look: Look, remarks: Remarks): Drawn {
  const { subject, series: given } = findSeries(text);
  const valued = given.flatMap(({ points }) => points).filter(({ value }) => value !== null);
  const isSample = valued.length === 0;
  const about = titleFrom(subject, { notes: [], unused: [] });
  const series = isSample
    ? [sampleSeries(about, given[0], look.chart === 'line' || look.chart === 'area')]
    : given;

  const yTitle = sharedMeasure(valued);
  const kept = series.map(({ name, points }) => ({
    name,
    points: usable(
      points.map((point) => withoutMeasure(point, yTitle)),
      remarks,
    ),
  }));

  const labels = kept[0]?.points.map(({ label }) => label) ?? [];
  if (look.chart === 'histogram') remarks.notes.push('The values have labels, so each is drawn as a bar.');
  const asked = look.chart === 'histogram' ? 'bar' : look.chart;
  const chart = asked ?? (labels.length > 4 && labels.every(isPeriod) ? 'line' : 'bar');
  return {
    subject,
    props: { ...look, chart, ...dataProps(kept, remarks), ...(yTitle && { yTitle }) },
    isSample,
  };
}

function titleFrom(subject: string, remarks: Remarks): string {
  const [first = '', ...others] = sentencesOf(subject);
  const aside = itemsOf(first).find(({ text }) => isAside(text))?.text;
  remarks.unused.push(...(aside ? [aside] : []), ...others.filter((other) => !isCourtesy(other)));
  const words = aside ? without(first.replace(aside, '').trim(), / and$/) : first;
  return toLabel(
    without(
      bare(without(words, INTO_SUBJECT)),
      /(?:^| )(?:with|please|(?:with )?(?:the |these )?(?:values|data|points))$/i,
    ),
  );
}

function sampleSeries(subject: string, given: Series | undefined, isLine: boolean): Series {
  const labels = given?.points.map(({ label }) => label) ?? sampleLabels(subject, isLine);
  return {
    name: '',
    points: labels.map((label, index) => ({ label, ...sampleValue(subject.slice(0, 200), index) })),
  };
}

/** A word that follows every value, as in `82 kg, 81 kg`, says what is measured. */
function sharedMeasure(points: Point[]): string | undefined {
  const words = new Set(points.map(({ label, rest }) => rest ?? label));
  return points.length > 1 && words.size === 1 ? [...words][0] : undefined;
}

function withoutMeasure(point: Point, measure?: string): Point {
  if (!measure) return point;
  return { ...point, rest: '', label: point.label === measure ? '' : point.label };
}

/** Drops remarks that came among the points, and numbers the points that have no label. */
function usable(points: Point[], remarks: Remarks): Point[] {
  const isRemark = ({ label, value }: Point) =>
    value === null && (wordCount(label) > 2 || isAside(label) || isCourtesy(label));
  const kept = points.filter((point) => !isRemark(point));
  const phrases = [
    ...points.filter(isRemark).map(({ label }) => label),
    ...kept.map(({ rest }) => rest ?? ''),
  ];
  remarks.unused.push(...phrases.filter((phrase) => !isCourtesy(phrase)));

  const gaps = kept.filter(({ value }) => value === null).map(({ label }) => `“${label}”`);
  if (gaps.length > 0) remarks.notes.push(`No value was given for ${inProse(gaps)}.`);
  if (kept.some(({ label }) => !label)) remarks.notes.push('Values with no label are numbered.');
  return kept.map((point, index) => ({ ...point, label: point.label || String(index + 1) }));
}

function dataProps(series: Series[], remarks: Remarks): Omit<PropsOf<'Chart'>, 'chart'> {
  const all = series.flatMap(({ name, points }) => points.map((point) => ({ ...point, name })));
  const points = atMost(all, LIMITS.typedRows, 'values', remarks);
  const units = [...new Set(points.flatMap(({ unit }) => unit ?? []))];
  if (units.length > 1) remarks.notes.push(`The values mix ${inProse(units)}, so no unit is shown.`);
  const unit = units.length === 1 ? units[0] : undefined;

  // In "40%, 35, 25" the sign is meant for all.
  const values = points.map((point) =>
    unit === '%' && !point.unit && point.value ? point.value / 100 : point.value,
  );
  if (series.length === 1)
    return {
      ...pairedRows(
        points.map(({ label }) => label),
        values,
      ),
      ...unitFormat(unit),
    };

  const rows = points.map(({ label, name }, index) => ({
    label,
    series: name,
    value: values[index] ?? null,
  }));
  return { x: 'label', y: 'value', series: 'series', rows, ...unitFormat(unit) };
}
