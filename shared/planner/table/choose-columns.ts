import { wordsOf } from '../../dashboard/column-words.ts';
import { isMeasure, type Profile } from '../../dashboard/profile.ts';
import type { Remarks } from '../remarks.ts';
import type { Placed } from './channels.ts';
import { type Sentence, typedOf } from './sentence.ts';
import { namesRows } from './source.ts';

const GROUPING = ['series', 'facet', 'inner', 'outer', 'each', 'by'];

/** Whether the words around a mention say that it sorts rows into groups. */
export function isGrouping({ channel }: Placed): boolean {
  return GROUPING.includes(channel ?? '');
}

/** Settles the words that fit several columns, by their place in the request. Each column is then mentioned once. */
export function chooseColumns(
  sentence: Sentence,
  mentions: Placed[],
  aggregate: string | undefined,
  remarks: Remarks,
): Placed[] {
  const taken = mentions.filter(({ choices }) => choices.length === 1).map(({ column }) => column);
  const hasPair = new Set(taken.filter(isMeasure)).size > 1;

  const settled = mentions.map((mention, at) => {
    if (mention.choices.length === 1) return mention;
    const before = mentions[at - 1];
    if (
      before?.end === mention.start &&
      before.choices.length === 1 &&
      mention.choices.includes(before.column)
    )
      return { ...mention, column: before.column };

    const fit = (column: Profile) =>
      fitOf(column, mention, aggregate, hasPair) - Number(taken.includes(column)) * 4;
    const [column = mention.column, second] = mention.choices.toSorted((a, b) => fit(b) - fit(a));
    if (second && fit(second) === fit(column) && !mention.isVague)
      remarks.notes.push(
        `“${typedOf(sentence, mention)}” is read as “${column.name}”, not “${second.name}”.`,
      );
    taken.push(column);
    return { ...mention, column };
  });
  return onceEach(settled);
}

function fitOf(column: Profile, mention: Placed, aggregate: string | undefined, hasPair: boolean): number {
  if (mention.isVague && column.type === 'date') return -1;
  if (isGrouping(mention) || hasPair) return column.role === 'category' ? 2 : Number(namesRows(column));
  if (mention.channel === 'counted') return Number(namesRows(column));
  // Of `temp_max` and `temp_min`, "the lowest temperature" means the second.
  return Number(isMeasure(column)) * 2 + Number(wordsOf(column.name).includes(aggregate ?? ''));
}

/** A column that is named twice keeps its first position, and the most telling of its cues. */
function onceEach(mentions: Placed[]): Placed[] {
  const weight = ({ channel }: Placed) =>
    !channel || channel === 'sort' ? 0 : ['x', 'y', 'series', 'facet'].includes(channel) ? 2 : 1;
  return [...new Set(mentions.map(({ column }) => column))].flatMap((column) => {
    const own = mentions.filter((mention) => mention.column === column);
    const [first] = own;
    const [best] = own.toSorted((a, b) => weight(b) - weight(a));
    const flags = {
      isExact: own.some(({ isExact }) => isExact),
      isVague: own.every(({ isVague }) => isVague),
    };
    return first ? { ...first, ...flags, channel: best?.channel } : [];
  });
}
