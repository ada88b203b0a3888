import type { PropsOf } from '../project/schema.ts';
import type { DraftNode } from '../starters/draft.ts';
import { aggregateOf, formatOf, onRows, titleOf } from './measuring.ts';
import { type Profile, sizeOf } from './profile.ts';
import type { Shape } from './shape.ts';

const COUNT = 4;
const NOTES = { sum: 'Total', mean: 'Average', median: 'Median', max: 'Highest', min: 'Lowest' };

/** The figures at the top: how many rows there are, and what the main measures come to. */
export function metricsOf(shape: Shape): DraftNode[] {
  const { measures, periods, parts, categories, label } = shape;
  const [main] = measures;
  const first = periods[0]?.[0];
  const leading =
    parts.length > 0
      ? measures.slice(0, 1)
      : [...new Set([main, first, ...measures])].filter((each) => each !== undefined);

  const usual = leading.map((measure) => metric(measure, aggregateOf(measure, shape), shape));
  // With few measures, the spread of the main one says more than nothing.
  const spread = main
    ? (main.role === 'amount' ? (['mean', 'max'] as const) : (['max', 'min'] as const)).map((how) =>
        metric(main, how, shape),
      )
    : [];
  const kinds = [...categories, ...(label ? [label] : [])].map(
    (column): PropsOf<'Metric'> => ({
      ...onRows(shape),
      title: titleOf(column),
      column: column.name,
      aggregate: 'distinct',
      label: 'Different values',
    }),
  );

  const rows: PropsOf<'Metric'> = {
    ...onRows(shape),
    title: 'Rows',
    aggregate: 'count',
    label: shape.withoutTotals ? 'Without totals' : 'Count',
  };
  return [...[...usual, ...spread, ...kinds].slice(0, COUNT - 1), rows].map((props) => ({
    type: 'Metric',
    props,
  }));
}

function metric(measure: Profile, aggregate: keyof typeof NOTES, shape: Shape): PropsOf<'Metric'> {
  const mean = measure.numbers.reduce((total, value) => total + value, 0) / measure.numbers.length;
  const size =
    aggregate === 'sum'
      ? Math.abs(mean) * shape.rows
      : aggregate === 'max'
        ? sizeOf(measure)
        : Math.abs(mean);
  return {
    ...onRows(shape),
    title: titleOf(measure),
    label: NOTES[aggregate],
    column: measure.name,
    aggregate,
    ...(size >= 1e6 && { format: 'compact' }),
    ...formatOf(measure),
  };
}
