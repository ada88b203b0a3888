import { measureTitle } from '../chart/chart-title.ts';
import type { PropsOf } from '../project/schema.ts';
import { aggregateOf, formatOf, phraseOf } from './measuring.ts';
import type { Profile } from './profile.ts';
import type { Shape } from './shape.ts';

export type Chart = PropsOf<'Chart'>;

export const MOST_CHARTS = 4;
export const MOST_SERIES = 6;
export const TOP = 10;
/** A table this short shows every row. */
export const FEW_ROWS = 20;

/** The props that show measures, or else count rows, with the words for that. */
export function valuesOf(
  measures: Profile[],
  shape: Shape,
): Pick<Chart, 'y' | 'aggregate' | 'format' | 'currency'> & { title: string } {
  const [first, second] = measures;
  if (!first) return { title: 'Rows', aggregate: 'count' };

  const aggregate = aggregateOf(first, shape);
  const others = measures.length === 2 && second ? ` and ${phraseOf(second)}` : second ? ' and others' : '';
  const y = second ? measures.map(({ name }) => name) : first.name;
  return { title: measureTitle(first.name, aggregate) + others, y, aggregate, ...formatOf(first) };
}
