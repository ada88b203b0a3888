import { columnTitle } from '../chart/column-title.ts';
import { toText } from '../json.ts';
import { type Chart, FEW_ROWS, TOP, valuesOf } from './chart-values.ts';
import { wordsOf } from './column-words.ts';
import { correlation } from './correlation.ts';
import { siblingsOf } from './families.ts';
import { phraseOf, titleOf } from './measuring.ts';
import { middleOf, type Profile } from './profile.ts';
import type { Shape } from './shape.ts';

const MOST_MEASURES = 24;

/** Rows ranked by each measure, or all of them if they are few. */
export function byLabel(shape: Shape): Chart[] {
  const { measures, rows, time, categories, periods, columns } = shape;
  const label =
    shape.label ?? (time || categories[0] ? undefined : columns.find(({ role }) => role === 'id'));
  if (!label) return [];

  const isShort = rows <= FEW_ROWS;
  const shown: Profile[] = [];
  return measures.slice(0, MOST_MEASURES).flatMap((measure) => {
    // A second ranking in nearly the same order says nothing new.
    if (shown.some((other) => other === measure || (!isShort && correlation(other, measure) > 0.9)))
      return [];
    const siblings = siblingsOf(measure, measures).filter((other) => !shown.includes(other));
    shown.push(...siblings);
    if (!isShort)
      return isOneEach(label, shape) && isTiedAtTop(measure) ? [] : ranking(measure, label, shape);

    const largest = siblings.sort((a, b) => middleOf(b) - middleOf(a)).slice(0, 4);
    return allRows(periods.length === 0 ? largest : [measure], label, shape);
  });
}

/** The top ten of ratings from 1 to 5 are any ten of the fives. */
function isTiedAtTop({ numbers }: Profile): boolean {
  return numbers.at(-1) === numbers.at(-TOP);
}

function ranking(measure: Profile, label: Profile, shape: Shape): Chart {
  const { title, ...values } = valuesOf([measure], { ...shape, canSum: true });
  const by = /^(name|label|title)$/i.test(label.name) ? '' : ` by ${phraseOf(label)}`;
  return {
    title: `${isOneEach(label, shape) ? titleOf(measure) : title}: top ${TOP}${by}`,
    chart: 'bar',
    x: label.name,
    ...values,
    sort: 'value',
    top: TOP,
    other: false,
    horizontal: true,
  };
}

function allRows(family: Profile[], label: Profile, shape: Shape): Chart {
  const { title, ...values } = valuesOf(family, { ...shape, canSum: true });
  const endings = new Set(family.map(({ name }) => (family.length > 1 ? wordsOf(name).at(-1) : name)));
  const [ending] = endings.size === 1 && isOneEach(label, shape) ? endings : [];
  // Bands such as 18, 22-23 and 65+ have an order of their own.
  const isScale = label.values.every((value) => /^[<>]?\d.{0,8}$/.test(toText(value)));
  return {
    title: `${ending ? columnTitle(ending) : title} by ${phraseOf(label)}`,
    chart: isScale && family.length > 1 ? 'line' : 'bar',
    x: label.name,
    ...values,
    sort: isScale ? 'label' : 'value',
  };
}

/** With one row for each label, an average is just that row's value. */
function isOneEach({ values }: Profile, { rows }: Shape): boolean {
  return values.length >= rows * 0.98;
}
