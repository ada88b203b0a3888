import { isMeasure, type Profile } from '../../dashboard/profile.ts';
import { cached } from '../../query/dictionary.ts';
import { isTypo } from './likeness.ts';
import type { Mention } from './mentions.ts';
import { claim, isFree, isMark, type Sentence, type Span, splitWords, textOf } from './sentence.ts';
import { namesRows, type Source } from './source.ts';
import { isCommon, singular, synonymsOf } from './vocabulary.ts';

/** Words of a request that are a cell of a column. */
export interface Value extends Span {
  column: Profile;
  value: string;
}

const LONGEST_VALUE = 60;
const INTO_TEST = /^(?:with|without|is|=|for|in|only|not|except|excluding|or|it)$/;
const MOST_KINDS = 60;
const INTO_NAME =
  /^$|(?:^| )(?:show|plot|for|in|of|at|from|is|=|only|and|or|vs|,|except|excluding|without|not|compare)(?: the)?$/;

/** Each column's texts by their first letters, so that only the few which could match are split into words. */
const textsByStart = cached(({ texts }: Source) => {
  const index = new Map<string, { column: Profile; value: string }[]>();
  for (const [column, values] of texts) {
    for (const value of values) {
      if (value.length > LONGEST_VALUE) continue;
      const key = startOf(value);
      const entries = index.get(key) ?? [];
      entries.push({ column, value });
      index.set(key, entries);
    }
  }
  return index;
});

/** Claims the words that are cells of text columns, the longest first. `named` are the columns found so far. */
export function takeValues(
  sentence: Sentence,
  source: Source,
  fewestWords: number,
  named: Mention[] = [],
): Value[] {
  const found = sentence.words.flatMap((_, start) => valuesAt(sentence, source, start));
  const isNamed = ({ column }: Value) => named.some(({ choices }) => choices.includes(column));
  const rank = (value: Value) =>
    (value.end - value.start) * 4 + Number(isNamed(value)) * 2 + Number(!namesRows(value.column));

  return found
    .filter((value) => value.end - value.start >= fewestWords && isMeant(value, sentence, source, named))
    .sort((a, b) => rank(b) - rank(a))
    .filter((value) => {
      if (!isFree(sentence, value)) return false;
      claim(sentence, value);
      return true;
    });
}

/** Claims a word that most of a column's values have, as "floor" is of `First floor` and `Second floor`. */
export function takeSharedWords(sentence: Sentence, { texts }: Source): Mention[] {
  const few = [...texts].filter(([, values]) => values.length > 1 && values.length <= 12);
  return sentence.words.flatMap(({ text }, start) => {
    if (sentence.claimed[start] || isCommon(text) || text.length < 4) return [];
    const has = (value: string) => value.toLowerCase().split(' ').includes(singular(text));
    const [column] = few.find(([, values]) => values.filter(has).length * 2 > values.length) ?? [];
    if (!column) return [];
    claim(sentence, { start, end: start + 1 });
    return { start, end: start + 1, column, choices: [column], isExact: false, isVague: false };
  });
}

/** Claims a word that is close to one value of a category: a typo, an adjective such as "Italian", or one of its words. */
export function takeLooseValues(sentence: Sentence, { texts }: Source): Value[] {
  const kinds = [...texts].filter(([{ role }, values]) => role === 'category' && values.length <= MOST_KINDS);
  return sentence.words.flatMap(({ text, typed }, start) => {
    const isInitials = /^\p{Lu}{2,4}$/u.test(typed);
    if (sentence.claimed[start] || isCommon(text) || (text.length < 3 && !isInitials) || /\d/.test(text))
      return [];
    // Straight after a column's name, as in "delivery time", a word is more likely the rest of that name.
    if (sentence.claimed[start - 1] && !isCommon(textOf(sentence, start - 1, start))) return [];

    const isClose = (words: string[]) =>
      words.length > 1
        ? (text.length > 3 && words.includes(text)) ||
          (isInitials && words.map((word) => word[0]).join('') === text)
        : words.some(
            (word) =>
              (word.length > 5 && isTypo(text, word)) ||
              isAdjective(text, word) ||
              synonymsOf(text).includes(word),
          );

    const close = kinds.flatMap(([column, values]) =>
      values
        .filter((value) => isClose(value.toLowerCase().split(' ')))
        .map((value) => ({ column, value, start, end: start + 1 })),
    );
    if (close.length !== 1) return [];
    claim(sentence, { start, end: start + 1 });
    return close;
  });
}

function isAdjective(word: string, noun: string): boolean {
  const stem = noun.replace(/[aeoy]$/, '');
  return (
    stem.length > 2 && word.startsWith(stem) && /^(?:[ei]?an|ese|ern|.?y)?$/.test(word.slice(stem.length))
  );
}

function valuesAt(sentence: Sentence, source: Source, start: number): Value[] {
  const first = sentence.words[start]?.text ?? '';
  if (sentence.claimed[start] || isMark(first)) return [];
  const index = textsByStart(source);
  const keys = new Set([startOf(first), startOf(singular(first)), startOf(`${first}s`)]);

  return [...keys]
    .flatMap((key) => index.get(key) ?? [])
    .flatMap(({ column, value }) => {
      const words = splitWords(value).map(({ text }) => text);
      const isSaid = words.every(
        (word, at) => singular(word) === singular(sentence.words[start + at]?.text ?? ''),
      );
      return isSaid ? { column, value, start, end: start + words.length } : [];
    });
}

/** A cell may be any word, such as "A", "No" or "2". Such a one counts only after its column's name, or in a list that starts there. */
function isMeant(
  { column, start, end }: Value,
  sentence: Sentence,
  { names }: Source,
  named: Mention[],
): boolean {
  const follows = (mention: Mention) =>
    mention.choices.includes(column) &&
    mention.end <= start &&
    /^(?:(?:is|=|!=|equals|not)(?: |$))*(?:\S+ (?:or|,)(?: |$))*$/.test(textOf(sentence, mention.end, start));
  const isFunctionWord = /^(?:in|on|or|and|by|for|of|as|at|to|is|vs)$/.test(
    sentence.words[start]?.typed ?? '',
  );
  if (named.some(follows) && !isFunctionWord) return true;

  const isOfName = (word: string) =>
    names.some(({ terms }) => terms.some(({ single }) => single === singular(word)));
  const words = textOf(sentence, start, end).split(' ');
  const isOwn = (word: string) => !isCommon(word) && !isOfName(word) && /\p{L}/u.test(word);
  if (!words.some(isOwn)) return false;

  // A cell may be another word for a measure: "total rain" is the rainfall, but "days with rain" is not.
  const standsAlone =
    words.length === 1 &&
    isCommon(textOf(sentence, end, end + 1)) &&
    !INTO_TEST.test(textOf(sentence, start - 1, start));
  const isMeasured = ({ column: other, terms }: Source['names'][number]) =>
    isMeasure(other) && terms.some(({ synonyms }) => synonyms.includes(singular(words.join())));
  if (standsAlone && names.some(isMeasured)) return false;
  return !namesRows(column) || words.length > 1 || INTO_NAME.test(textOf(sentence, start - 2, start));
}

function startOf(text: string): string {
  const first = /^[A-Za-z][a-z]{2}/.test(text) ? text : (splitWords(text.slice(0, 12))[0]?.text ?? '');
  return first.slice(0, 3).toLowerCase();
}
