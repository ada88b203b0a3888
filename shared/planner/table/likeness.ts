import { singular, synonymsOf } from './vocabulary.ts';

/** A word, with the forms that it is compared by. */
export interface Term {
  text: string;
  single: string;
  stem: string;
  synonyms: string[];
}

/** From here up, two words are the same but for a plural. */
export const SAME = 0.95;

/** Prepares a word for `likeness`. */
export function termOf(text: string): Term {
  const single = singular(text);
  const stem = single.replace(/(?<=.{3})(?:ing|ed|ly|e)$/, '').replace(/(.)\1$/, '$1');
  return { text, single, stem, synonyms: synonymsOf(single) };
}

/** 1 for the same word, less for another form of it, a typo, an abbreviation or a synonym, and 0 for another word. */
export function likeness(a: Term, b: Term): number {
  if (a.text === b.text) return 1;
  if (a.single === b.single) return SAME;
  if (/\d/.test(a.text + b.text)) return 0;
  if (a.stem === b.stem) return 0.8;

  const [short, long] = a.single.length <= b.single.length ? [a.single, b.single] : [b.single, a.single];
  const startsAlike = short[0] === long[0];
  if (startsAlike && (isTypo(a.text, b.text) || (short.length > 4 && isTypo(short, long)))) return 0.7;
  if (short.length >= 3 && long.startsWith(short)) return 0.65;
  if (a.synonyms.includes(b.single)) return 0.6;
  if (startsAlike && isContraction(short, long)) return 0.55;
  return short.length >= 4 && long.length >= short.length + 4 && long.endsWith(short) ? 0.5 : 0;
}

/** Whether two words are a slip of the hand apart. Short words differ by a letter too often for that. */
export function isTypo(a: string, b: string): boolean {
  const length = Math.max(a.length, b.length);
  if (length < 5 || (length === 5 && a.length === b.length && sorted(a) !== sorted(b))) return false;
  return isWithin(a, b, length >= 10 ? 2 : 1);
}

/** Whether so many letters added, dropped, changed or swapped make one word the other. */
function isWithin(a: string, b: string, slips: number): boolean {
  if (a === b) return true;
  if (slips === 0 || Math.abs(a.length - b.length) > slips) return false;

  let at = 0;
  while (a[at] === b[at]) at++;
  const rest = (fromA: number, fromB: number) =>
    isWithin(a.slice(at + fromA), b.slice(at + fromB), slips - 1);
  return rest(1, 1) || rest(1, 0) || rest(0, 1) || (a[at] === b[at + 1] && a[at + 1] === b[at] && rest(2, 2));
}

/** `qty`, `hp` and `dept` keep a few of their word's letters, in order, and end in consonants. */
function isContraction(short: string, long: string): boolean {
  const isShaped =
    /^.[^aeiou]{1,4}$/.test(short) ||
    (short.length === 4 && long.startsWith(short.slice(0, 3)) && long.endsWith(short.slice(3)));
  if (!isShaped || long.length < short.length + 2) return false;

  let at = 0;
  for (const letter of long) if (letter === short[at]) at++;
  return at === short.length;
}

function sorted(word: string): string {
  return [...word].sort().join('');
}
