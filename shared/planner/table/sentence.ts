/** A word, number, date or mark of a request. */
export interface Word {
  /** In lower case, and without accents. */
  text: string;
  typed: string;
}

/** Some words in a row, by position. `end` is past the last. */
export interface Span {
  start: number;
  end: number;
}

export interface Found extends Span {
  text: string;
  /** What the pattern's groups caught. */
  parts: (string | undefined)[];
}

/** A request as words. Each reader claims those that it understands, so what is left was not used. */
export interface Sentence {
  words: Word[];
  claimed: boolean[];
}

const WORD = new RegExp(
  [
    String.raw`\d{4}-\d\d(?:-\d\d)?(?![\d-])`,
    String.raw`(?:(?<![\p{L}\d])-)?[$€£]?\d+(?:,\d{3}(?!\d))*(?:\.\d+)?(?:%|(?:k|m|bn?)(?!\p{L}))?`,
    String.raw`v\.s\b\.?|vs\.|(?:\p{Lu}{2,}(?=\p{Lu}\p{Ll}{2})|\p{Lu}+\p{Ll}*|\p{Ll}+|\p{L}+)[\p{M}\d]*`,
    String.raw`(?<=\d ?)[-–](?= ?\d)|[<>!]=|[,.;:?()=<>&#%\n]`,
  ].join('|'),
  'gu',
);
const SPELT_OUT = new Map(
  Object.entries({
    '-': 'to',
    '–': 'to',
    '&': 'and',
    '#': 'number',
    '%': 'percent',
    '\n': ';',
    'v.s.': 'vs',
    'v.s': 'vs',
    'vs.': 'vs',
  }),
);

/** The words of a request, a column's name or a cell. `unitPrice` and `unit_price` are two. */
export function splitWords(text: string): Word[] {
  const found =
    text
      .normalize()
      .replace(/(?<=\p{L})['’](?:s|d|ll|re|ve)?(?!\p{L})/gu, '')
      .match(WORD) ?? [];
  return found.map((typed) => {
    const plain = typed.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
    return { text: SPELT_OUT.get(plain) ?? plain, typed };
  });
}

/** Whether a word is only punctuation. */
export function isMark(word: string): boolean {
  return !/[\p{L}\d]/u.test(word);
}

/** A pattern for `find` and `take`: any of some alternatives, as whole words. */
export function wording(...alternatives: string[]): RegExp {
  return new RegExp(`(?<=^| )(?:${alternatives.join('|')})(?= |$)`, 'gu');
}

/** Each match among the words that are free. A claimed word reads as `_`. */
export function find({ words, claimed }: Sentence, pattern: RegExp): Found[] {
  const line = words.map(({ text }, at) => (claimed[at] ? '_' : text)).join(' ');
  // Most patterns match nothing, and this is several times cheaper than `matchAll`.
  if (line.search(pattern) < 0) return [];

  return [...line.matchAll(pattern)].map((match) => {
    const [text, ...parts] = match;
    const start = line.slice(0, match.index).split(' ').length - 1;
    return { start, end: start + text.split(' ').length, text, parts };
  });
}

/** The same, claiming the words. */
export function take(sentence: Sentence, pattern: RegExp): Found[] {
  const found = find(sentence, pattern);
  for (const span of found) claim(sentence, span);
  return found;
}

/** Marks words as used. */
export function claim({ claimed }: Sentence, { start, end }: Span): void {
  claimed.fill(true, start, end);
}

/** Whether none of some words is claimed. */
export function isFree({ claimed }: Sentence, { start, end }: Span): boolean {
  return end <= claimed.length && !claimed.slice(start, end).includes(true);
}

/** Some words as text, claimed or not. */
export function textOf({ words }: Sentence, start: number, end?: number): string {
  return words
    .slice(Math.max(0, start), end)
    .map(({ text }) => text)
    .join(' ');
}

/** Some words as they were typed. */
export function typedOf({ words }: Sentence, { start, end }: Span): string {
  return words
    .slice(start, end)
    .map(({ typed }) => typed)
    .join(' ');
}
