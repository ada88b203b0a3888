import { MAX_SERIES } from '../../chart/chart-data.ts';
import { FEW_ROWS } from '../../dashboard/chart-values.ts';
import type { Profile } from '../../dashboard/profile.ts';
import type { Shape } from '../../dashboard/shape.ts';
import type { Placed } from './channels.ts';
import { isGrouping } from './choose-columns.ts';
import { type Encoding, splitsOf } from './encoding.ts';
import type { Parts } from './parts.ts';
import type { Question } from './read-question.ts';
import { hasFewValues, isTime } from './source.ts';

/** A histogram, if one is named or rows are counted by a number. */
export function encodeHistogram(question: Question, parts: Parts, shape: Shape): Encoding | undefined {
  const { look, aggregate = 'count', ranking, isPlural } = question;
  const { measures, groups } = parts;
  const isNamed = look.chart === 'histogram';
  const x = measures[0]?.column ?? (isNamed && groups.length === 0 ? shape.measures[0] : undefined);
  if (!x || aggregate !== 'count' || ranking.top || groups.some(needsAxis)) return undefined;

  const mayBe = !look.chart || look.chart === 'bar';
  if (!isNamed && !(mayBe && isImplied(x, question, parts, shape))) return undefined;
  return { chart: 'histogram', x, y: [], ...splitsOf(groups, () => isPlural) };
}

function needsAxis({ column, channel }: Placed): boolean {
  return channel !== 'facet' && (isTime(column) || column.values.length > MAX_SERIES);
}

function isImplied(x: Profile, question: Question, { measures, groups }: Parts, shape: Shape): boolean {
  const { asks, aggregate, bins, ranking, where } = question;
  const isAlone = groups.length === 0 && measures.length === 1;
  const isGrouped = measures.length === 1 && measures.some(isGrouping);

  // The "distribution" of an amount among groups is how much each has.
  if (asks === 'spread' && (isAlone || x.role !== 'amount' || bins)) return true;
  if (aggregate === 'count') return !hasFewValues(x) && (isAlone || isGrouped);
  if (!isAlone || ranking.by || shape.rows <= FEW_ROWS) return false;
  return isGrouped || !shape.time || (x.role !== 'amount' && where.length === 0);
}
