import type { DraftNode } from '../starters/draft.ts';
import { byCategory, byPart } from './breakdowns.ts';
import { type Chart, MOST_CHARTS } from './chart-values.ts';
import { onRows } from './measuring.ts';
import { byLabel } from './rankings.ts';
import type { Shape } from './shape.ts';
import { histogram, scatter } from './spreads.ts';
import { overPeriods, overTime } from './trends.ts';

/** The charts that say most about a table: its trend if it has one, then how it breaks down. */
export function chartsOf(shape: Shape): DraftNode[] {
  const trends = [...overTime(shape), ...overPeriods(shape)];
  const breakdowns = [...byPart(shape), ...byCategory(shape)];
  const rankings = byLabel(shape);
  const spreads = [...scatter(shape), ...histogram(shape)];

  // One of each sort comes before a second of any.
  const sorts = [trends, breakdowns, rankings, spreads];
  const turns = [
    trends[0],
    breakdowns[0],
    rankings[0],
    ...(trends[0] ? [breakdowns[1]] : []),
    trends[1],
    spreads[0],
    breakdowns[1],
    rankings[1],
    ...sorts.flat(),
  ];
  const isFirstOfTitle = (chart: Chart | undefined, at: number) =>
    chart && turns.findIndex((other) => other?.title === chart.title) === at;
  const chosen = new Set(turns.filter(isFirstOfTitle).slice(0, MOST_CHARTS));
  return sorts
    .flat()
    .filter((chart) => chosen.has(chart))
    .map((props) => ({ type: 'Chart', props: { ...onRows(shape), ...props } }));
}
