import type { Column } from '../../table/read-column.ts';
import type { Table } from '../../table/read-table.ts';

/** A column, and the words of a phrase that name it. */
export interface Mention {
  column: Column;
  start: number;
  end: number;
}

/** Words that name no column, and whose loss is not worth reporting. */
const FILLER = new Set(
  `a an the of for in on to and or by per each every with as at from is are was were be do does did what which how me
  show showing display draw compare comparing between against vs versus across over all their its my our this that these
  data rows table dataset column columns please it has have grouped group split broken down colored coloured color colour
  different axis x y`.split(/\s+/),
);
const MOST_WORDS = 200;

/** The words of a phrase or a column's name, in lower case. */
export function wordsOf(text: string): string[] {
  const spaced = text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').toLowerCase();
  return (spaced.match(/[\p{L}\d]+/gu) ?? []).slice(0, MOST_WORDS);
}

/** Whether a word carries no meaning of its own. */
export function isFiller(word: string): boolean {
  return FILLER.has(word);
}

/**
 * The columns that words name, in their order. Fuller and more exact matches claim their words first.
 * A `reserved` word, such as "max", counts only as part of a column's whole name.
 */
export function findMentions(
  words: string[],
  { columns }: Table,
  reserved: (word: string) => boolean,
): Mention[] {
  const weak = (word: string) => isFiller(word) || reserved(word);
  const candidates = columns.flatMap((column) => {
    const name = wordsOf(column.name).slice(0, 8);
    return words.flatMap((_, start) => {
      const match = matchAt(words.slice(start, start + name.length), name, weak);
      return match ? { column, start, end: start + match.length, score: match.score } : [];
    });
  });

  const mentions: Mention[] = [];
  for (const { score: _score, ...next } of candidates.sort((a, b) => b.score - a.score)) {
    const clashes = ({ column, start, end }: Mention) =>
      column === next.column || (start < next.end && next.start < end);
    if (!mentions.some(clashes)) mentions.push(next);
  }
  return mentions.sort((a, b) => a.start - b.start);
}

function matchAt(words: string[], name: string[], weak: (word: string) => boolean) {
  const [first = ''] = words;
  const initials = name.map((part) => part[0]).join('');
  if (
    name.length > 1 &&
    (first === name.join('') || (first === initials && first.length > 2 && !weak(first)))
  ) {
    return { length: 1, score: 2 };
  }

  const likeness = words.map((word) => Math.max(0, ...name.map((part) => alike(word, part))));
  const length = likeness.includes(0) ? likeness.indexOf(0) : likeness.length;
  const sum = likeness.slice(0, length).reduce((total, each) => total + each, 0);
  const isWhole =
    length === name.length && (length > 1 || (sum >= 0.9 && !isFiller(first)) || first === name[0]);
  if (length === 0 || (!isWhole && words.slice(0, length).every(weak))) return undefined;
  return { length, score: sum + length / name.length };
}

/** 1 for the same word, less for a plural, an abbreviation or a typo, and 0 for another word. */
function alike(word: string, part: string): number {
  if (word === part) return 1;
  const [short = '', long = ''] = [singular(word), singular(part)].sort((a, b) => a.length - b.length);
  if (short === long) return 0.9;
  if (short.length >= 3 && long.startsWith(short)) return 0.6;
  return short.length >= 5 && oneSlipApart(short, long) ? 0.5 : 0;
}

function singular(word: string): string {
  return word.replace(/ies$/, 'y').replace(/(?<=..[^s])s$/, '');
}

/** One letter added, changed, or swapped with its neighbour. */
function oneSlipApart(short: string, long: string): boolean {
  if (long.length - short.length > 1) return false;
  let at = 0;
  while (at < short.length && short[at] === long[at]) at++;
  const swapped =
    short[at] === long[at + 1] && short[at + 1] === long[at] && short.slice(at + 2) === long.slice(at + 2);
  return swapped || short.slice(short.length === long.length ? at + 1 : at) === long.slice(at + 1);
}
