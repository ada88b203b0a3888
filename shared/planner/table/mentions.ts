import { isMeasure, type Profile } from '../../dashboard/profile.ts';
import { likeness, SAME, type Term, termOf } from './likeness.ts';
import { claim, isFree, type Sentence, type Span, splitWords } from './sentence.ts';
import { type Name, nameOf, type Source } from './source.ts';
import { isCommon, isFiller } from './vocabulary.ts';

export { wordsOf } from '../../dashboard/column-words.ts';

/** Words of a request that name a column. */
export interface Mention extends Span {
  column: Profile;
  /** The columns that the words fit about as well, with this one first. */
  choices: Profile[];
  /** Its word is spelt as the column's is, or several words agree. */
  isExact: boolean;
  /** Only a word that qualifies the name was said, as "invoice" of `Invoice date`. That may be just what a row is. */
  isVague: boolean;
}

interface Run extends Span {
  score: number;
  isExact: boolean;
  /** It has the name's last word, which says what the column is. */
  hasHead: boolean;
  /** It is a whole name, or several words of one. */
  isSure: boolean;
}

/** Some words of a request that stand for some words of a name. */
interface Step {
  length: number;
  terms: Term[];
  score: number;
}

const NEAR = 0.2;

/** Claims the words that name columns, best matches first. `sure` leaves those that are a guess from one word. */
export function takeMentions(sentence: Sentence, { names }: Source, which: 'sure' | 'any'): Mention[] {
  const terms = sentence.words.map(({ text }, at) => (sentence.claimed[at] ? undefined : termOf(text)));
  const runs = names
    .flatMap((name) => runsOf(terms, name).map((run) => ({ ...run, column: name.column })))
    // A date goes by what happened on it, and only a close match of that word is worth a guess.
    .filter(({ column, hasHead, score }) => hasHead || column.type !== 'date' || score > 1)
    .sort((a, b) => b.score - a.score);

  const mentions: Mention[] = [];
  for (const { score, isSure, hasHead, ...run } of runs) {
    if ((which === 'sure' && !isSure) || !isFree(sentence, run)) continue;
    const near = runs.filter(
      (other) => other.start === run.start && other.end === run.end && other.score > score - NEAR,
    );
    const isVague = !hasHead && !isSure && !isMeasure(run.column);
    mentions.push({ ...run, isVague, choices: near.map(({ column }) => column) });
    claim(sentence, run);
  }
  return mentions;
}

/** Whether all the words of a phrase, but for fillers, could be naming one column. */
export function fitsName(phrase: string, name: string): boolean {
  const words = splitWords(phrase).map(({ text }) => termOf(text));
  return runsOf(words, nameOf(name)).some(({ start, end }) =>
    words.every(({ text }, at) => isFiller(text) || (start <= at && at < end)),
  );
}

function runsOf(words: (Term | undefined)[], name: Name): Run[] {
  return words.flatMap((_, start) => runAt(words, start, name) ?? []);
}

/** The longest run of words from `start` that are all in a name, in any order. */
function runAt(words: (Term | undefined)[], start: number, { terms, needed }: Name): Run | undefined {
  const steps: Step[] = [];
  let left = terms;
  let end = start;
  for (let at = start; at < end + 3; ) {
    const step = stepAt(words[at], words[at + 1], left);
    const isLink = at > start && /^(?:of|the|[()])$/.test(words[at]?.text ?? '');
    if (!step && !isLink) break;
    const counts = step?.terms.some((term) => needed.includes(term) || !isFiller(term.text));
    if (at === start && !counts) break;

    at += step?.length ?? 1;
    left = left.filter((term) => !step?.terms.includes(term));
    if (step && counts) {
      steps.push(step);
      end = at;
    }
  }

  const said = needed.filter((term) => !left.includes(term));
  const isWhole = said.length === needed.length;
  const isExact = steps.every(({ score }) => score >= SAME);
  const isPlain = words.slice(start, end).every((word) => isCommon(word?.text ?? ''));
  if (said.length === 0 || (isPlain && !(isWhole && isExact && isMeant(words, start, end)))) return undefined;

  const hasHead = said.at(-1) === needed.at(-1);
  const inOrder = steps[0]?.terms[0] === said[0];
  const total = steps.reduce((sum, step) => sum + step.score * step.length, 0);
  const score =
    total +
    (said.length / needed.length) * (total / (end - start)) +
    (hasHead ? 0.25 : 0) +
    (inOrder ? 0.01 : 0);
  const isSure = (isWhole && isExact) || steps.length > 1;
  return { start, end, score, isSure, isExact: isExact || isSure, hasHead };
}

/** A column may be called `total` or `value`, but in "total price" or "count of" that word is not the column. */
function isMeant(words: (Term | undefined)[], start: number, end: number): boolean {
  const next = words[end]?.text ?? '';
  const isArticle = /^(?:a|i)$/.test(words[start]?.text ?? '') && !/^(?:|by|vs|and|against)$/.test(next);
  return end - start > 1 || (!isArticle && next !== 'of' && next !== '(' && (isCommon(next) || next === ''));
}

function stepAt(word: Term | undefined, next: Term | undefined, left: Term[]): Step | undefined {
  if (!word) return undefined;
  const isCommonWord = isCommon(word.text);
  let best: Step | undefined;
  for (const [at, term] of left.entries()) {
    if (next && word.text + next.single === term.single) return { length: 2, terms: [term], score: SAME };

    const joined = isCommonWord ? undefined : joinedStep(word, left.slice(at));
    if (joined) return joined;

    const score = likeness(word, term);
    const isFair =
      score >= SAME ||
      (isCommonWord
        ? !isFiller(word.text) && isCommon(term.text) && word.synonyms.includes(term.single)
        : !isFiller(term.text));
    if (isFair && score > (best?.score ?? 0)) best = { length: 1, terms: [term], score };
  }
  return best;
}

/** One word for several: `subtotal` for `Sub total`, `startdate` for `Starting date`, `mpg` for `Miles per gallon`. */
function joinedStep({ text, single }: Term, terms: Term[]): Step | undefined {
  const [first, second] = terms;
  if (!first || !second || text[0] !== first.text[0]) return undefined;

  const front = single.endsWith(second.single) ? single.slice(0, -second.single.length) : '';
  if (front.length >= Math.min(3, first.text.length) && first.text.startsWith(front))
    return { length: 1, terms: [first, second], score: SAME };

  const run = terms.slice(0, text.length);
  const isAcronym = run.map((term) => term.text[0]).join('') === text && text.length > 1;
  return isAcronym ? { length: 1, terms: run, score: text.length > 2 ? SAME : 0.7 } : undefined;
}
