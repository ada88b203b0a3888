import type { PropsOf } from '../../project/schema.ts';
import type { Aggregate } from '../../query/aggregate.ts';
import type { Table } from '../../table/read-table.ts';
import { findMentions, isFiller, type Mention, wordsOf } from './mentions.ts';

type TimeUnit = NonNullable<PropsOf<'Chart'>['timeUnit']>;

/** What a phrase asks of a table. */
export interface Query {
  /** `groups` marks a column that follows "by" or the like. */
  mentions: (Mention & { groups: boolean })[];
  aggregate?: Aggregate;
  timeUnit?: TimeUnit;
  overTime: boolean;
  /** The runs of words that say none of this. */
  unused: string[];
}

const AGGREGATES: [Aggregate, RegExp][] = [
  ['mean', /^(?:average|avg|mean)$/],
  ['median', /^median$/],
  ['sum', /^(?:sum|total)$/],
  ['count', /^(?:count|number|many|frequency)$/],
  ['max', /^(?:max|maximum|highest|largest|peak)$/],
  ['min', /^(?:min|minimum|lowest|smallest)$/],
];
const TIME_UNITS: [TimeUnit, RegExp][] = [
  ['day', /^(?:days?|daily)$/],
  ['week', /^week(?:s|ly)?$/],
  ['month', /^month(?:s|ly)?$/],
  ['quarter', /^quarter(?:s|ly)?$/],
  ['year', /^(?:year(?:s|ly)?|annual(?:ly)?)$/],
];
const OVER_TIME = /^(?:time|trends?|timeline|history|growth)$/;
const OF_A_WHOLE = /^(?:share|breakdown|proportions?|composition|distribution)$/;
const GROUPS = /^(?:by|per|each|every|across|over|against|vs|versus)$/;

/** Finds the columns, the aggregate and the unit of time that a phrase names. */
export function readQuery(phrase: string, table: Table): Query {
  const words = wordsOf(phrase);
  const found = findMentions(words, table, isKeyword);
  // In "number of days", the noun only says what a row is.
  const isRowNoun = (at: number) =>
    /(?:(?:number|count) of|how many)$/.test(words.slice(0, at).slice(-2).join(' '));
  const isTaken = (at: number) => isRowNoun(at) || found.some(({ start, end }) => start <= at && at < end);
  const free = words.map((word, at) => (isTaken(at) ? '' : word));
  const named = <T>(choices: [T, RegExp][]) =>
    choices.find(([, pattern]) => free.some((word) => pattern.test(word)))?.[0];

  const hasDates = table.columns.some(({ type }) => type === 'date');
  const isUsed = (word: string) =>
    !word || isFiller(word) || (isKeyword(word) && (hasDates || !isAboutTime(word)));
  const runs = free
    .map((word) => (isUsed(word) ? '|' : word))
    .join(' ')
    .split('|');

  return {
    mentions: found.map((mention) => ({ ...mention, groups: GROUPS.test(words[mention.start - 1] ?? '') })),
    aggregate: named(AGGREGATES),
    timeUnit: hasDates ? named(TIME_UNITS) : undefined,
    overTime: hasDates && free.some(isAboutTime),
    unused: runs.map((run) => run.trim()).filter(Boolean),
  };
}

function isAboutTime(word: string): boolean {
  return OVER_TIME.test(word) || TIME_UNITS.some(([, pattern]) => pattern.test(word));
}

function isKeyword(word: string): boolean {
  return isAboutTime(word) || OF_A_WHOLE.test(word) || AGGREGATES.some(([, pattern]) => pattern.test(word));
}
