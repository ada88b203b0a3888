import { figureTitle } from '../chart/chart-title.ts';
import type { PropsOf } from '../project/schema.ts';
import type { Aggregate } from '../query/aggregate.ts';
import type { Cell } from '../query/data-table.ts';
import type { DraftNode } from '../starters/draft.ts';
import { aggregateOf, formatOf, onRows, titleOf } from './measuring.ts';
import { type Profile, sizeOf } from './profile.ts';
import type { Shape } from './shape.ts';

const COUNT = 4;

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
      title: `${titleOf(column)}: distinct`,
      column: column.name,
      aggregate: 'distinct',
    }),
  );

  const rows: PropsOf<'Metric'> = {
    ...onRows(shape),
    title: shape.totals.length > 0 ? 'Rows, without totals' : 'Rows',
    aggregate: 'count',
  };
  return [...[...ownTotals(shape), ...usual, ...spread, ...kinds].slice(0, COUNT - 1), rows].map((props) => ({
    type: 'Metric',
    props,
  }));
}

/** One figure of a measure, with a title and a format that suit it. */
export function metric(measure: Profile, aggregate: Aggregate, shape: Shape): PropsOf<'Metric'> {
  const mean = measure.numbers.reduce((total, value) => total + value, 0) / measure.numbers.length;
  const size =
    aggregate === 'sum'
      ? Math.abs(mean) * shape.rows
      : aggregate === 'max'
        ? sizeOf(measure)
        : Math.abs(mean);
  return {
    ...onRows(shape),
    title: figureTitle(measure.name, aggregate),
    column: measure.name,
    aggregate,
    ...(size >= 1e6 ? { format: 'compact' } : size >= 1e4 && { decimals: 0 }),
    ...formatOf(measure),
  };
}

/** Where rows cannot be added up, the table's own largest totals are its headlines. */
function ownTotals(shape: Shape): PropsOf<'Metric'>[] {
  const {
    canSum,
    label,
    measures: [main],
    totals,
  } = shape;
  if (canSum || !label || !main) return [];

  const size = (total: Cell) => Number(main.cells[label.cells.indexOf(total)]) || 0;
  return totals
    .toSorted((a, b) => size(b) - size(a))
    .slice(0, 2)
    .map((value) => ({
      ...metric(main, 'max', shape),
      title: `${value}, ${titleOf(main)}`,
      where: [{ column: label.name, op: 'equals', value }],
    }));
}
