import { type Chart, MOST_CHARTS, MOST_SERIES, TOP, valuesOf } from './chart-values.ts';
import { formatOf, phraseOf } from './measuring.ts';
import type { Profile } from './profile.ts';
import type { Shape } from './shape.ts';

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
  // Where money going out is negative, the largest sums are the lowest.
  const isSpending = measures[0]?.role === 'amount' && (measures[0].numbers.at(-1) ?? 0) <= 0;

  return categories.slice(0, MOST_CHARTS).flatMap((category, turn) => {
    const count = category.values.length;
    const bars = ({ title, ...values }: ReturnType<typeof valuesOf>): Chart => ({
      title: `${title} by ${phraseOf(category)}`,
      chart: 'bar',
      x: category.name,
      ...values,
      sort: values.y && isSpending ? 'valueAscending' : 'value',
      ...(count > TOP + 1 && { top: TOP }),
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
