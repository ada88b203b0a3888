import { toText } from '../json.ts';
import type { PropsOf } from '../project/schema.ts';

type Choices = Partial<
  Pick<PropsOf<'Chart'>, 'chart' | 'aggregate' | 'timeUnit' | 'sort' | 'top' | 'other' | 'bins'>
>;

/** A chart's data props. Bindings and callers can put anything in those that name columns. */
export interface DataProps extends Choices {
  rows?: unknown;
  x?: unknown;
  y?: unknown;
  series?: unknown;
  facet?: unknown;
}

/** The same, settled. A column that is not given is empty text. */
export interface ChartQuery extends Choices {
  x: string;
  /** None when rows are counted. */
  ys: string[];
  series: string;
  facet: string;
}

/** What a chart asks of its rows. */
export function chartQuery(props: DataProps): ChartQuery {
  const { chart } = props;
  const ys = [...new Set([props.y ?? []].flat().map(toText))];
  const query = {
    ...props,
    x: toText(props.x),
    series: toText(props.series),
    facet: toText(props.facet),
    ys,
  };
  if (chart === 'histogram') return { ...query, aggregate: undefined };

  // A pie has one slice for each label, and without `x` each column is one bar, so their rows are added up.
  const aggregate = props.aggregate ?? (isRound(chart) || !query.x ? 'sum' : undefined);
  return { ...query, aggregate, ys: aggregate === 'count' ? [] : ys };
}

/** Whether a kind of chart shows parts of a whole, and so has no axes. */
export function isRound(kind?: string): boolean {
  return kind === 'pie' || kind === 'donut';
}
