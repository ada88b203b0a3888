import { isMeasure, type Profile } from '../../dashboard/profile.ts';
import { cached } from '../../query/dictionary.ts';
import type { Where } from '../../query/where.ts';
import type { Remarks } from '../remarks.ts';
import { takeLooseValues, takeSharedWords, takeValues } from './cell-values.ts';
import { type Placed, placeMentions } from './channels.ts';
import { chooseColumns } from './choose-columns.ts';
import { type Conditions, takeComparisons, testFlags, testNumbers, testValues } from './conditions.ts';
import { type Cues, takeBins, takeCues, takeKindPhrase } from './cues.ts';
import { isTypo } from './likeness.ts';
import { type Mention, takeMentions } from './mentions.ts';
import { takePeriods } from './periods.ts';
import { type Ranking, takeRanking } from './ranking.ts';
import { claim, type Sentence, splitWords, take, textOf, typedOf, wording } from './sentence.ts';
import { isTime, namesRows, type Source } from './source.ts';
import { type TimeUnit, takeTime } from './time-words.ts';
import { isCommon, isFiller } from './vocabulary.ts';

/** What a phrase asks of a table. */
export interface Question extends Cues {
  /** In the order said, each column once. */
  mentions: Placed[];
  where: Where[];
  ranking: Ranking;
  /** The column after "sorted by". */
  sortedBy?: Profile;
  timeUnit?: TimeUnit;
  /** It asks for a trend, of a table that has a column for each period. */
  isOverPeriods: boolean;
  /** What the phrase calls the rows, as in "number of visits". */
  noun?: string;
  /** What was assumed, and the words that say none of this. */
  remarks: Remarks;
}

const MOST_WORDS = 120;
const MOST_KEPT = 200;
const OFTEN_MISTYPED =
  'average histogram scatter scatterplot distribution relationship correlation between'.split(' ');
/** A column may be called `Color`, `Group` or `X`, but not in these. */
const NEVER_A_NAME = wording(
  '(?:colou?r|group|split|sort|stack)(?= by| code| the)',
  '[xy](?= axis| =| :)',
  'over time',
);
const LOOSE_WORDS = wording(
  'group(?:ed|s)?|break ?down|broken down|split|separate|axis|axes|points|dots|amounts?|levels?|change',
);
/** "Min and max speed" may be two columns. */
const SHARED_NOUN = /\b(min|max)(?:imum)? and (min|max)(?:imum)? (\p{L}+)/iu;
const A_LOT_OF = wording('(?:amount|quantity|volume)(?= of)');
const COUNTING = /(?:^| )(?:number of|count of|count|how many|most|fewest|top \S+)(?: the| all)?$/;

/** While someone types a dashboard, only its last phrase changes. */
const questionsOn = cached((_: Source) => new Map<string, Question>());

/** Reads a phrase against a table. The answer is shared between calls, so it must not be changed. */
export function readQuestion(phrase: string, source: Source): Question {
  const known = questionsOn(source);
  const question = known.get(phrase.trim()) ?? parse(phrase, source);
  if (known.size >= MOST_KEPT) known.clear();
  known.set(phrase.trim(), question);
  return question;
}

/** The surest readers go first, so that "days open" is a column before "days" is a unit of time. */
function parse(phrase: string, source: Source): Question {
  const remarks: Remarks = { notes: [], unused: [] };
  const sentence = sentenceOf(phrase, source, remarks);

  const kindPhrase = takeKindPhrase(sentence);
  const longValues = takeValues(sentence, source, 2);
  const sure = takeSureMentions(sentence, source);
  const dates = sure.map(({ column }) => column).find(isTime) ?? source.shape.time;
  const periods = dates ? takePeriods(sentence, dates) : [];
  const bins = takeBins(sentence);
  const comparisons = takeComparisons(sentence);
  const time = takeTime(sentence, source, sure);
  const ranking = takeRanking(sentence);
  const cues = takeCues(sentence, kindPhrase, remarks);
  const values = [...longValues, ...takeValues(sentence, source, 1, sure)];
  take(sentence, A_LOT_OF);
  const guessed = [...takeMentions(sentence, source, 'any'), ...takeSharedWords(sentence, source)];
  values.push(...takeValues(sentence, source, 1, guessed), ...takeLooseValues(sentence, source));

  const named = withoutQualifiers(
    inOrder([...time.mentions, ...[...sure, ...guessed].map((mention) => asVerb(mention, sentence))]),
  );
  const { where, mentions } = inTurn(named, [
    (left) => testNumbers(sentence, comparisons, left),
    (left) => testValues(sentence, values, left),
    (left) => testFlags(sentence, left),
  ]);
  const placed = placeMentions(sentence, inOrder(mentions));
  // In "price by number of rooms", the count is part of a column's name.
  const numbers = placed.filter(({ column }) => isMeasure(column));
  const isName =
    cues.aggregate === 'count' && numbers.length > 1 && numbers.some(({ channel }) => channel === 'counted');
  const aggregate = isName ? undefined : (cues.aggregate ?? ranking.extreme);
  const noun = takeNoun(sentence, placed) ?? pluralIn(sentence, placed);

  take(sentence, LOOSE_WORDS);
  remarks.unused.push(...unusedIn(sentence));
  return {
    ...cues,
    ...(bins && { bins, asks: 'spread' }),
    aggregate,
    mentions: chooseColumns(sentence, placed, aggregate, remarks),
    where: [...periods, ...where],
    ranking,
    sortedBy: placed.find(({ channel }) => channel === 'sort')?.column,
    timeUnit: time.timeUnit,
    isOverPeriods: time.isOverPeriods,
    noun,
    remarks,
  };
}

/** Whether a question is about the table, and not about something else with a word in common. */
export function isAboutTable(question: Question): boolean {
  const { mentions, where, aggregate, isOverPeriods } = question;
  const { unused } = question.remarks;
  if (isOverPeriods) return true;

  // The average of something unknown must not become that of another column.
  const needsMeasure = aggregate && aggregate !== 'count' && aggregate !== 'distinct';
  if (needsMeasure && unused.length > 0 && !mentions.some(({ column }) => column.type === 'number'))
    return false;

  const unknown = unused.join(' ').split(' ').filter(Boolean).length;
  const hasSureWord = mentions.some(({ isExact, isVague }) => isExact && !isVague);
  return hasSureWord || unknown === 0 || mentions.length + where.length > unknown;
}

function sentenceOf(phrase: string, { names }: Source, remarks: Remarks): Sentence {
  const all = splitWords(phrase.replace(SHARED_NOUN, '$1 $3 and $2 $3'));
  if (all.length > MOST_WORDS)
    remarks.notes.push(`Only the first ${MOST_WORDS} words about the data were read.`);

  const isOfName = (word: string) => names.some(({ terms }) => terms.some(({ text }) => text === word));
  const words = all.slice(0, MOST_WORDS).map(({ text, typed }) => {
    const meant = OFTEN_MISTYPED.find(
      (word) => word[0] === text[0] && !text.startsWith(word) && isTypo(text, word),
    );
    return { text: meant && !isOfName(text) ? meant : text, typed };
  });
  return { words, claimed: words.map(() => false) };
}

function takeSureMentions(sentence: Sentence, source: Source): Mention[] {
  const hidden = take(sentence, NEVER_A_NAME);
  const mentions = takeMentions(sentence, source, 'sure');
  for (const { start, end } of hidden) sentence.claimed.fill(false, start, end);
  return mentions;
}

/** With a date called `Closed`, "cases closed per team" is not about that date. */
function asVerb(mention: Mention, sentence: Sentence): Mention {
  const isVerb =
    /^\p{L}+ed$/u.test(textOf(sentence, mention.start, mention.end)) &&
    !/^(?:by|per|over|vs)$/.test(textOf(sentence, mention.start - 1, mention.start));
  return mention.column.type === 'date' && isVerb ? { ...mention, isVague: true } : mention;
}

function inOrder(mentions: Mention[]): Mention[] {
  return mentions.toSorted((a, b) => a.start - b.start);
}

/** In "invoice amount", the first word only says whose amount it is, even if there is an `Invoice date`. */
function withoutQualifiers(mentions: Mention[]): Mention[] {
  return mentions.flatMap((mention, at) => {
    const [before, after] = [mentions[at - 1], mentions[at + 1]];
    if (after && qualifies(mention, after)) return [];
    // Nor is the "kind" of "fuel kind" another column.
    if (
      !mention.isExact &&
      before?.end === mention.start &&
      before.isExact &&
      !before.isVague &&
      mention.column.role === 'category' &&
      before.column.role === 'category'
    )
      return [];
    return before && qualifies(before, mention) ? { ...mention, start: before.start } : mention;
  });
}

function qualifies({ column, isVague, end }: Mention, next: Mention): boolean {
  return end === next.start && (isVague || (namesRows(column) && isTime(next.column)));
}

function inTurn(mentions: Mention[], readers: ((mentions: Mention[]) => Conditions)[]): Conditions {
  return readers.reduce<Conditions>(
    (soFar, read) => {
      const next = read(soFar.mentions);
      return { where: [...soFar.where, ...next.where], mentions: next.mentions };
    },
    { where: [], mentions },
  );
}

/** The plural after "number of". Any other word there, as in "late parcels", may narrow the rows and must be understood. */
function takeNoun(sentence: Sentence, mentions: Placed[]): string | undefined {
  const { words, claimed } = sentence;
  const first = words.findIndex(
    ({ text }, at) => !isCommon(text) && COUNTING.test(textOf(sentence, at - 3, at)),
  );
  if (first < 0) return undefined;

  let start = first;
  while (!/s$|^(?:people|staff|children)$/.test(words[start]?.text ?? '')) {
    if (isCommon(words[++start]?.text ?? '')) return undefined;
  }
  const span = { start, end: start + 1 };
  const mention = mentions.find((each) => each.end === span.end);
  if (claimed[start] && (!mention || mention.column.type === 'number')) return undefined;
  claim(sentence, span);
  return typedOf(sentence, span);
}

/** With a `Visit date`, the "visits" of "visits per month" are the rows. */
function pluralIn(sentence: Sentence, mentions: Placed[]): string | undefined {
  const nouns = mentions
    .filter(({ isVague, channel }) => isVague && !channel)
    .map((mention) => typedOf(sentence, mention));
  return nouns.find((noun) => noun.endsWith('s'));
}

/** The runs of words that nothing claimed, without the fillers at their ends. */
function unusedIn(sentence: Sentence): string[] {
  const marks = sentence.words.map(({ text }, at) =>
    sentence.claimed[at] || /^[,.;:?()]$/.test(text) ? ' ' : isFiller(text) ? 'f' : 'w',
  );
  return [...marks.join('').matchAll(/w(?:f{0,2}w)*/g)].map(({ 0: run, index }) =>
    typedOf(sentence, { start: index, end: index + run.length }),
  );
}
