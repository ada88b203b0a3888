import { anyOf, has, inside, pieces, split, trimMarks } from './phrase.ts';

/** One of the things that a sentence lists. */
export interface Item {
  text: string;
  /** It follows "and", so it may be the last of its list. */
  closes: boolean;
}

/** A comma, unless it groups the digits of a number. */
export const COMMA = String.raw`(?<!\d),|,(?!\d{3}(?!\d))|(?<=\d{4}),`;

/** A space, unless the "and" after it joins a pair that is one thing, as "profit and loss" is. */
const SET_PHRASE = ` (?!${[
  'terms conditions',
  'profit loss',
  'questions answers',
  'research development',
  'pros cons',
  'food (?:drink|beverage)',
  'health safety',
]
  .map((pair) => pair.replace(/(\w+) (.+)/, '(?<=$1 )(?:and|&) $2'))
  .join('|')})`;
const BETWEEN_ITEMS = new RegExp(
  `(?:${COMMA}) ?(?:and |plus |& )?|${SET_PHRASE}(?:and|plus|as well as|along with|&|\\+) `,
  'i',
);
const BETWEEN_SENTENCES =
  /\n|;|(?<!\b(?:e\.g|i\.e|vs|no|mr|mrs|ms|dr|st|approx|incl))[.!] |(?<=\?),? (?![(:]|[\w ]{1,20}\/)/i;
const ASIDE = anyOf(
  [
    'make (?:it|them|this)|it (?:should|must|needs)|should (?:be|look|go)|(?:dark|light) (?:mode|theme)',
    '(?:\\d+|some|a few|several) (?:questions|fields|metrics|kpis|charts|widgets)',
    '(?:two|three|[23])[ -]columns?|responsive|animat(?:ed|ions?)|captcha|auto-?refresh',
    '(?:sends?|saves?|posts?|syncs?|emails?) (?:it|them|me|to|the)|redirects?|filter(?:s|ed)? (?:by|for)',
    '(?:cent(?:er|re)|align|translate|bold|underline|style|resize|enlarge|shrink|animate|validate) (?:it|them|this|the|all|everything)',
    '^(?:some |more )?(?:validation|padding|spacing|styling|whitespace)$',
    '(?:red|blue|green|purple|pink|orange|black|nice|modern|clean) (?:theme|background|colou?rs?|design|look|style)',
  ].join('|'),
);

/** Lines and sentences, and the parts that semicolons set apart. */
export function sentencesOf(text: string): string[] {
  return split(text, BETWEEN_SENTENCES).map(trimMarks).filter(Boolean);
}

/** The items of a sentence, split at commas and "and". */
export function itemsOf(sentence: string): Item[] {
  return pieces(sentence, BETWEEN_ITEMS).map(({ separator, text }) => ({
    text,
    closes: /[^, ]/.test(separator),
  }));
}

/** The entries of a list in any usual notation: `a, b or c`, `a/b/c`, `a | b`. They stay as typed. */
export function entriesOf(list: string): string[] {
  const mark = [/[;\n]/, /\|/].find((each) => has(list, each));
  const byComma = split(list, new RegExp(COMMA));
  const loose = byComma.length > 1 ? byComma : split(list, has(list, / \/ /) ? / \/ / : /\//);
  const last = loose.length > 1 ? /(?:^| )(?:or|and) / : / or /;

  const entries = mark ? split(list, mark) : [...loose.slice(0, -1), ...split(loose.at(-1) ?? '', last)];
  return entries.map((entry) => (entry.startsWith('(') ? entry : inside(entry))).filter(Boolean);
}

/** Whether a phrase is about looks or behaviour, which no field or widget should be named after. */
export function isAside(phrase: string): boolean {
  return has(phrase, ASIDE);
}

/** Whether a phrase is only a "please" or "thanks", which asks for nothing. */
export function isCourtesy(phrase: string): boolean {
  return /^(?:please|pls|thanks|thank you|thx|etc|so on)?$/i.test(trimMarks(phrase));
}

const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');
const NUMBERS = 'one two three four five six seven eight nine ten'.split(' ');

/** A place in a row, and a small number, in words or digits, as sources of patterns. */
export const ORDINAL = `(?:${ORDINALS.join('|')}|\\d{1,3}(?:st|nd|rd|th))`;
export const COUNT = `(?:${NUMBERS.join('|')}|\\d{1,3})`;

/** The number that `third`, `three` or `3rd` stands for. */
export function countOf(word: string): number {
  const lower = word.toLowerCase();
  return Math.max(ORDINALS.indexOf(lower), NUMBERS.indexOf(lower)) + 1 || Number.parseInt(word, 10);
}

/** The first few items that pass a test, which is run no more often than it has to be. */
export function firstFew<T>(items: T[], count: number, test: (item: T) => boolean): T[] {
  const found: T[] = [];
  for (const item of items) {
    if (found.length === count) break;
    if (test(item)) found.push(item);
  }
  return found;
}
