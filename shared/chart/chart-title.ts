import type { PropsOf } from '../project/schema.ts';
import { columnPhrase, columnTitle } from './column-title.ts';

type Drawn = Pick<PropsOf<'Chart'>, 'chart' | 'x' | 'y' | 'series' | 'aggregate' | 'timeUnit'>;

const AGGREGATE_WORDS: Record<string, string> = {
  mean: 'Average',
  median: 'Median',
  max: 'Highest',
  min: 'Lowest',
};

/** What a widget shows of a column, such as `Sales` or `Average price`. */
export function measureTitle(name: string, aggregate = ''): string {
  const word = AGGREGATE_WORDS[aggregate];
  const isSaid = aggregate === 'mean' && /^(mean|average|avg)\b/i.test(name);
  return word && !isSaid ? `${word} ${columnPhrase(name)}` : columnTitle(name);
}

/** The same for one figure, which also says that it is a total. */
export function figureTitle(name: string, aggregate: string): string {
  return aggregate === 'sum' && !/\btotal\b/i.test(columnTitle(name))
    ? `Total ${columnPhrase(name)}`
    : measureTitle(name, aggregate);
}

/** A title that says what a chart draws, such as `Average price by region`. */
export function chartTitle({ chart, x = '', y, series, aggregate, timeUnit }: Drawn): string {
  const [first, ...others] = [y ?? []].flat();
  if (chart === 'histogram') return `Spread of ${columnPhrase(x)}`;

  const rest = others.length > 1 ? ['others'] : others.map(columnPhrase);
  const what =
    aggregate === 'count' || !first ? 'Rows' : [measureTitle(first, aggregate), ...rest].join(' and ');
  if (chart === 'scatter' && !aggregate) return `${what} against ${columnPhrase(x)}`;

  const by = [timeUnit ?? x, series ?? ''].filter(Boolean).map(columnPhrase);
  return by.length > 0 ? `${what} by ${by.join(' and ')}` : what;
}

/** Whether a title describes columns, and so would be wrong after a change of them. */
export function describesColumns(title = ''): boolean {
  return !title.trim() || / (by|against) |^Spread of /.test(title);
}
