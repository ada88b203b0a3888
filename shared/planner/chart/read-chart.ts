import { LIMITS } from '../../limits.ts';
import type { PropsOf } from '../../project/schema.ts';
import { pairedRows } from '../../starters/drafts.ts';
import type { Table } from '../../table/read-table.ts';
import { isAside, isCourtesy, itemsOf, sentencesOf } from '../items.ts';
import { bare, toLabel, without, wordCount } from '../phrase.ts';
import { atMost, inProse, type Remarks } from '../remarks.ts';
import { sampleLabels, sampleValue } from '../sample.ts';
import { chartOfTable } from '../table/chart-of-table.ts';
import { unitFormat } from '../unit-format.ts';
import { takeLook } from './chart-kind.ts';
import { findSeries, type Series } from './find-series.ts';
import { isPeriod, type Point } from './points.ts';

export interface ReadChart {
  title: string;
  props: PropsOf<'Chart'>;
  /** Its numbers are invented. */
  isSample?: boolean;
}

const INTO_SUBJECT =
  /^(?:(?:of|for|with|about|showing|(?:that|to) (?:shows?|compares?)|comparing|these|this|data|values|numbers)(?: |$)){1,4}/i;

/** Reads a chart from the values in a phrase, else from the table's columns, else with sample values. */
export function readChart(phrase: string, table: Table | undefined, remarks: Remarks): ReadChart | undefined {
  const { look, text } = takeLook(phrase, remarks);
  const found = findSeries(text);
  const valued = found.series.flatMap(({ points }) => points).filter(({ value }) => value !== null);

  if (table && valued.length < 2) return chartOfTable(text, look, table, remarks);
  if (table) remarks.notes.push('The values in the description are drawn, not the attached rows.');

  const title = titleFrom(found.subject, remarks);
  const isSample = valued.length === 0;
  const series = isSample ? [sampleSeries(title, found.series[0], look.chart === 'line')] : found.series;
  const yTitle = sharedMeasure(valued);
  const kept = series.map(({ name, points }) => ({
    name,
    points: usable(
      points.map((point) => withoutMeasure(point, yTitle)),
      remarks,
    ),
  }));

  const labels = kept[0]?.points.map(({ label }) => label) ?? [];
  const chart = look.chart ?? (labels.length > 4 && labels.every(isPeriod) ? 'line' : 'bar');
  return {
    title: title || `${toLabel(chart)} chart`,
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
      /(?:^| )(?:with|please|(?:with )?(?:the |these )?(?:values|data))$/i,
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
