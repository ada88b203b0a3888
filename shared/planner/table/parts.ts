import { FEW_ROWS } from '../../dashboard/chart-values.ts';
import { means } from '../../dashboard/column-words.ts';
import { isMeasure } from '../../dashboard/profile.ts';
import type { Placed } from './channels.ts';
import { isGrouping } from './choose-columns.ts';
import { areListed } from './encoding.ts';
import type { Question } from './read-question.ts';
import { hasFewValues, isTime, namesRows } from './source.ts';

/** A question's columns, by what they do in a chart. */
export interface Parts {
  measures: Placed[];
  /** The columns that sort rows into groups, with any of dates or years. */
  groups: Placed[];
  /** Those that only say what a row is. */
  nouns: Placed[];
}

/** Sorts the mentions by their columns' types and the words around them. */
export function partsOf(question: Question): Parts {
  const { mentions, aggregate } = question;
  const numbers = mentions.filter(isNumber);
  const kinds = numbers.filter((mention) => groupsRows(mention, numbers, question));
  const measures = numbers.filter((mention) => !kinds.includes(mention));
  const others = mentions.filter((mention) => !measures.includes(mention));

  const nouns = others.filter((mention) => isNoun(mention, others, measures, question));
  const groups = others.filter((mention) => !nouns.includes(mention));

  // "Number of payments by city" counts rows, though there is a column of that name.
  const counted = aggregate === 'count' && groups.length > 0 ? measures.filter(isCountedAsRows) : [];
  return {
    measures: measures.filter((mention) => !counted.includes(mention)),
    groups,
    nouns: [...nouns, ...counted],
  };
}

function isNumber({ column, channel }: Placed): boolean {
  if (column.type !== 'number') return false;
  if (channel === 'measured' || channel === 'y') return !isTime(column);
  return isMeasure(column) || column.role === 'other';
}

/** Numbers such as a floor or an hour are kinds, when something else is measured by them. */
function groupsRows(mention: Placed, numbers: Placed[], { aggregate, look, asks }: Question): boolean {
  const { column, channel } = mention;
  const isFew = hasFewValues(column) || (means(column.name, 'part') && column.values.length <= 60);
  if (channel === 'series' || channel === 'facet') return isFew;
  if (!isFew || channel === 'measured' || channel === 'y') return false;

  if (numbers.length === 1)
    return aggregate === 'count' && isGrouping(mention) && look.chart !== 'histogram' && asks !== 'spread';
  const isPair = look.chart === 'scatter' || asks === 'relation';
  // In a table of a few rows, every column has few values.
  const repeats = column.values.length * 2 <= column.cells.length;
  return isGrouping(mention) && repeats && numbers.length > (isPair ? 2 : 1) && !numbers.every(isGrouping);
}

function isNoun(mention: Placed, others: Placed[], measures: Placed[], { look, ranking }: Question): boolean {
  const { column, channel, isVague } = mention;
  if (channel === 'x' || channel === 'series' || channel === 'facet') return false;
  if (isVague && isTime(column)) return !isGrouping(mention) || others.length > 1;

  const hasOtherAxis = others.some(
    (other) => other !== mention && !other.isVague && other.channel !== 'counted',
  );
  if (channel === 'counted' && (hasOtherAxis || measures.some(isGrouping)))
    return !ranking.by || hasOtherAxis;
  if (!namesRows(column)) return false;

  // Each dot of a scatter is a row already.
  const isPair = measures.length > 1 && !areListed(measures);
  if (look.chart === 'scatter' || look.chart === 'histogram' || (isPair && !look.chart)) return true;
  // "Average price per visit by city" has no bar for each visit.
  if (isVague && column.role === 'id' && hasOtherAxis && !ranking.top) return true;
  if (isGrouping(mention) || ranking.top) return false;
  // "Guests by age" counts them, unless they are few enough to have a bar each.
  const isCrowd = isVague && !ranking.by && column.values.length > FEW_ROWS && measures.length > 0;
  return hasOtherAxis || channel === 'counted' || isCrowd || (isVague && column.role === 'id');
}

function isCountedAsRows({ column, channel }: Placed): boolean {
  return channel === 'counted' && column.role === 'amount' && means(column.name, 'money');
}
