import { toText } from '../json.ts';
import { type Chart, FEW_ROWS, MOST_CHARTS, MOST_SERIES, valuesOf } from './chart-values.ts';
import { siblingsOf } from './families.ts';
import { formatOf, phraseOf, titleOf } from './measuring.ts';
import { type Profile, sizeOf } from './profile.ts';
import type { Shape } from './shape.ts';

const TOP = 10;

/** The columns that a total is made of. */
export function byPart({ parts, measures: [total] }: Shape): Chart[] {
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

/** The main measure for each value of a category. */
export function byCategory(shape: Shape): Chart[] {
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

/** Rows ranked by each measure, or all of them if they are few. */
export function byLabel(shape: Shape): Chart[] {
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
