import { entriesOf } from '../items.ts';
import { type Cut, cut, has, inside, pieces, split, trimMarks, without, wordCount } from '../phrase.ts';
import { type Point, readPoints } from './points.ts';

export interface Series {
  name: string;
  points: Point[];
}

/** A chart's description, parted into what it is about and its data. */
export interface Found {
  subject: string;
  series: Series[];
}

const INTO_DATA = [/[:\n]|\. /, /(?:^| )(?:with|using|where|from|for|[-–—=]) /i, /(?=\(_*\)$)/, /,/];

const BETWEEN_SERIES =
  /[;\n]|(?<=\)),? (?:and |vs\.? )?|(?<=[\d%])(?:\.|,? and|,? vs\.?|,) (?=[^\d,;:\n]{1,30}: ?[^,;:\n]{1,30},[^:]{1,30}(?:,|$))/i;
const MOST_PARTS = 50;
const LABELS = /^(?:labels|categories|x|months|days|years|quarters)\b[:=]?/i;

/** Finds where the subject ends and the values start, and reads them. */
export function findSeries(text: string): Found {
  const several = severalSeries(text);
  if (several) return several;

  for (const mark of INTO_DATA) {
    const parts = cut(text, mark);
    if (!parts || splitsPoints(parts)) continue;
    const series = [{ name: '', points: readPoints(inside(parts.after)) }];

    if (series.every(({ points }) => isSound(points))) return { subject: parts.before, series };
  }
  return withoutMark(text) ?? labelsAlone(text);
}

/** Whether a mark is inside the data, as the first colon of `2023: 1, 2024: 2` is. */
function splitsPoints({ before, match, after }: Cut): boolean {
  if (match === ':')
    return has(after, /^[^\s:]{1,20}(?:[,;] ?|\n)[^:,;\n]{1,40}:/) && !readPoints(after)[0]?.label;
  return (match === ',' ? /\d/ : /\d, /).test(before);
}

/** Sound points have values, and the first has a label if the second has. Years alone are no values. */
function isSound(points: Point[]): boolean {
  const [first, second] = points;
  const hasValues = points.some(({ value }) => value !== null);
  return hasValues && (Boolean(first?.label) || !second?.label) && !points.every(isYear);
}

function isYear({ label, unit, value }: Point): boolean {
  return !unit && /^(?:in|from|for)?$/i.test(label) && /^(?:199|20[0-3])\d$/.test(String(value));
}

/**
 * `Sales: Jan 1, Feb 2; Costs: Jan 3, Feb 4` is two series, and so is `sales (1, 2, 3) and costs (4, 5, 6)`.
 * Bare values share the labels that are listed before or after them.
 */
function severalSeries(text: string): Found | undefined {
  const parts = split(text, BETWEEN_SERIES).flatMap((part, at) => (at === 0 ? withoutSubject(part) : part));
  if (parts.length < 2 || parts.length > MOST_PARTS) return undefined;

  const read = parts.map((part) => (has(part, LABELS) ? undefined : namedSeries(part)));
  const series = read.filter((each) => each !== undefined);
  const [head = '', ...others] = parts.filter((_, at) => !read[at] && !has(parts[at] ?? '', LABELS));
  if (series.length < 2 || others.length > 0 || (head && parts[0] !== head)) return undefined;

  const listed = parts.find((part) => has(part, LABELS));
  const inHead = has(head, /,/) ? cut(head, /(?:^| )(?:for|over|across|in) |(?=\(_*\)$)/i) : undefined;
  const labels = entriesOf(inside(listed ? trimMarks(without(listed, LABELS)) : (inHead?.after ?? '')));
  const labelled = series.map(({ name, points }) => ({
    name,
    points: points.map((point, at) => ({ ...point, label: point.label || (labels[at] ?? '') })),
  }));
  return { subject: inHead?.before ?? head, series: labelled };
}

/** The first series may have the subject before it: `money: sales 1, 2`. */
function withoutSubject(part: string): string[] {
  const found = cut(part, /:/);
  const isNested =
    found &&
    (has(found.after, /^[^,]*:[^:]*$|^[^,]*\(_*\)$/) || has(found.after, LABELS) || bareValues(found.after));
  return isNested ? [found.before, found.after].filter(Boolean) : [part];
}

function namedSeries(part: string): Series | undefined {
  const found = cut(part, /:|(?=\(_*\)$)/) ?? bareValues(part);
  const points = found ? readPoints(inside(found.after)) : [];
  const name = inside(without(found?.before ?? '', /^(?:of|with|for|comparing) /i));
  return name && points.length > 1 && isSound(points) ? { name, points } : undefined;
}

/** A name with only numbers after it: `costs 4, 5, 6`. */
function bareValues(part: string): Cut | undefined {
  return part.length > 2000
    ? undefined
    : cut(part, /(?<=\p{L}) (?=[-$€£]?\d[\d.%km]*(?:, [-$€£]?\d[\d.%km]*)+$)/iu);
}

/** In `signups Jan 120, Feb 180` the first label is taken to be as long as the second. */
function withoutMark(text: string): Found | undefined {
  const [first, ...others] = readPoints(text);
  const [second] = others;
  if (!first || !second || first.value === null || second.value === null) return undefined;

  if (others.every(isYear)) return undefined;

  // In "sales were 120 in Jan, 180 in Feb", what comes before the first value is the subject.
  const trailing = cut(first.rest ?? '', /^(?:in|on|for) /i)?.after;
  if (trailing)
    return {
      subject: first.label,
      series: [{ name: '', points: [{ ...first, label: trailing, rest: '' }, ...others] }],
    };

  const words = split(first.label, / /);
  const start = Math.max(0, words.length - wordCount(second.label));
  const points = [{ ...first, label: words.slice(start).join(' ') }, ...others];
  return { subject: words.slice(0, start).join(' '), series: [{ name: '', points }] };
}

/** `sales by region: North, South` has labels and no values. */
function labelsAlone(text: string): Found {
  const parts = cut(text, /[:\n]|(?=\(_*\)$)/);
  if (!parts || !has(inside(parts.after), /[,\n]/)) return { subject: trimMarks(text), series: [] };
  const labels = pieces(inside(parts.after), /,(?: and )?|\n| and /).map((piece) => inside(piece.text));
  return {
    subject: parts.before,
    series: [{ name: '', points: labels.map((label) => ({ label, value: null })) }],
  };
}
