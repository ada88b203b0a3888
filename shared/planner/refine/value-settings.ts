import { refuse } from '../../edits/edit.ts';
import type { PropsOf } from '../../project/schema.ts';
import type { Aggregate } from '../../query/aggregate.ts';
import { usualAggregate } from '../../starters/dataset-chart.ts';
import { COUNT, countOf } from '../items.ts';
import { cut, type Parts } from '../phrase.ts';
import { unitFormat } from '../unit-format.ts';
import { type Column, columnNamed, columnsLike, type Sheet } from './columns.ts';
import { COLUMN, type Setting, words } from './setting.ts';

type Chart = PropsOf<'Chart'>;
type Format = Pick<Chart, 'format' | 'currency' | 'decimals'>;

const AGGREGATES: [Aggregate, string][] = [
  ['mean', 'averages?|avg|mean'],
  ['median', 'median'],
  ['sum', 'sum|totals?'],
  ['count', 'counts?'],
  ['max', 'max(?:imum)?'],
  ['min', 'min(?:imum)?'],
];
const AGGREGATE = AGGREGATES.map(([, said]) => said).join('|');
const FORMATS: [Format, string][] = [
  [{ format: 'currency', currency: 'USD' }, 'dollars|usd|\\$'],
  [{ format: 'currency', currency: 'EUR' }, 'euros?|eur|€'],
  [{ format: 'currency', currency: 'GBP' }, 'pounds|gbp|£'],
  [{ format: 'currency', currency: 'JPY' }, 'yen|jpy|¥'],
  [{ format: 'currency', currency: 'INR' }, 'rupees|inr|₹'],
  [{ format: 'currency' }, 'currency|money'],
  [{ format: 'percent', currency: undefined }, 'percent(?:ages?)?|%'],
  [{ format: 'compact', currency: undefined }, 'compact|abbreviated?|thousands|millions'],
  [{ format: 'number', currency: undefined }, 'plain numbers?|(?<=as an? )number'],
];

/** How a widget writes its numbers. */
export const FORMAT_SETTINGS: Setting[] = [
  forNumbers(
    `(?:round(?:ed)? (?:it )?(?:to )?)?(?:(?<count>${COUNT}|no|zero|without) decimal(?:s| places?)?|whole numbers)|round(?:ed)?`,
    ({ count = '' }) => ({ decimals: countOf(count) || 0 }),
  ),
  forNumbers(`(?<said>${FORMATS.map(([, said]) => said).join('|')})`, ({ said = '' }) => {
    return FORMATS.find(([, own]) => new RegExp(`^(?:${own})$`, 'i').test(said))?.[0] ?? { format: 'number' };
  }),
];

/** Which columns a widget shows, and how their rows are combined. */
export const VALUE_SETTINGS: Setting[] = [
  {
    pattern: words(
      `(?:(?:from|instead of) (?:the )?(?:${AGGREGATE}) (?:to|use|show) )?(?<how>${AGGREGATE})(?: (?:of )?(?!instead|rather|by |per |as |in |and |for |on |it\\b)${COLUMN})?(?: (?:instead of|rather than) (?:the )?(?:${AGGREGATE}))?`,
    ),
    Chart(parts, props, sheet) {
      const aggregate = aggregateOf(parts);
      if (aggregate === 'count')
        return { aggregate, yTitle: undefined, format: undefined, currency: undefined };
      const column = measureOf(parts, sheet);
      if (!column && !props.y) refuse('The chart counts rows. Name a column too, as in “average price”.');
      return { ...(column && drawing(column, props)), aggregate, yTitle: undefined };
    },
    Metric(parts, props, sheet) {
      if (!props.dataset) refuse('This figure is typed in, so there are no rows to combine.');
      const aggregate = aggregateOf(parts);
      if (aggregate === 'count')
        return { aggregate, column: undefined, format: undefined, currency: undefined };
      const column = measureOf(parts, sheet);
      if (!column && !props.column)
        refuse('The figure counts rows. Name a column too, as in “average price”.');
      return {
        ...(column && column.name !== props.column && { column: column.name, ...formatOf(column) }),
        aggregate,
      };
    },
  },
  {
    pattern: words(`(?:group(?:ed)?(?: it)? )?(?:by|per) ${COLUMN}(?: instead of .+)?`),
    Chart({ column = '' }, props, sheet) {
      const { name, type } = columnNamed(column, sheet);
      if (name === props.x) return {};
      const aggregate = props.chart === 'scatter' ? props.aggregate : (props.aggregate ?? 'sum');
      const series = props.series === name ? undefined : props.series;
      return {
        x: name,
        xTitle: undefined,
        series,
        aggregate,
        timeUnit: type === 'date' ? 'month' : undefined,
      };
    },
  },
];

/** `show profit instead`, which only counts once everything else in the clause has been read. */
export function measureSetting(phrase: string, sheets: Sheet[]): Setting | undefined {
  const name = cut(phrase, / instead of | rather than /i)?.before ?? phrase;
  if (!sheets.some((sheet) => columnsLike(name, sheet).some(({ type }) => type === 'number')))
    return undefined;
  return {
    pattern: /$/,
    Chart(_, props, sheet) {
      const column = columnNamed(name, sheet);
      if (props.chart === 'histogram') return { x: column.name, xTitle: undefined };
      return {
        ...drawing(column, props),
        ...(props.aggregate === 'count' && { aggregate: usualAggregate(column) }),
      };
    },
  };
}

function forNumbers(source: string, change: (parts: Parts) => Format): Setting {
  return { pattern: words(source), Chart: change, Metric: change, Progress: change };
}

function aggregateOf({ how = '' }: Parts): Aggregate {
  return AGGREGATES.find(([, said]) => new RegExp(`^(?:${said})$`, 'i').test(how))?.[0] ?? 'sum';
}

function measureOf({ column: phrase }: Parts, sheet: Sheet): Column | undefined {
  const column = phrase && !/^values?$/i.test(phrase) ? columnNamed(phrase, sheet) : undefined;
  return column && column.type !== 'number' ? refuse(`“${column.name}” does not hold numbers.`) : column;
}

function drawing(column: Column, { y }: Chart): Partial<Chart> {
  return column.name === y ? {} : { y: column.name, yTitle: undefined, ...formatOf(column) };
}

function formatOf({ unit }: Column): Format {
  return { format: undefined, currency: undefined, ...unitFormat(unit) };
}
