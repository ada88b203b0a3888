/** How closely a phrase names a label, from not at all to word for word. */
export const MATCH = { none: 0, slip: 1, kind: 2, part: 3, whole: 4 } as const;

const SMALL_WORDS = new Set('the a an of for your their my our his her its s to by in on and'.split(' '));
const MOST_WORDS = 30;

/** The words that tell one label from another: in lower case, singular, and without accents. */
export function keyWords(text: string): string[] {
  const plain = text.slice(0, 300).normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const words = plain.replace(/\be-mail/g, 'email').match(/[\p{L}\d]+/gu) ?? [];
  const telling = words.filter((word) => !SMALL_WORDS.has(word));
  return (telling.length > 0 ? telling : words).slice(0, MOST_WORDS).map(singular);
}

/** How closely some key words name a label's. Each of them has to be in the label. */
export function matchOf(words: string[], label: string[]): number {
  if (words.length === 0) return MATCH.none;
  if (words.join('') === label.join('')) return MATCH.whole;
  if (words.every((word) => label.includes(word))) return MATCH.part;
  return words.every((word) => label.some((own) => isSlipFor(word, own))) ? MATCH.slip : MATCH.none;
}

/** The items that score highest, and that score. More than one means that the phrase is ambiguous. */
export function best<T>(items: T[], scoreOf: (item: T) => number): { found: T[]; score: number } {
  const scores = items.map(scoreOf);
  const score = scores.reduce((a, b) => Math.max(a, b), 0);
  return { found: score > 0 ? items.filter((_, at) => scores[at] === score) : [], score };
}

/** The items whose label a phrase names most closely. */
export function byLabel<T>(phrase: string, items: T[], labelOf: (item: T) => string): T[] {
  const exact = items.filter((item) => labelOf(item).toLowerCase() === phrase.toLowerCase());
  const words = keyWords(phrase);
  return exact.length > 0 ? exact : best(items, (item) => matchOf(words, keyWords(labelOf(item)))).found;
}

function singular(word: string): string {
  return word.replace(/(?<=..)ies$/, 'y').replace(/(?<=ss|x|ch)es$|(?<=..[^s])s$/, '');
}

/** The word itself, its start, or one slip of the finger. Short words differ too easily: "date" is not "rate". */
function isSlipFor(word: string, own: string): boolean {
  if (word === own) return true;
  if (/\d/.test(word) || word.length < 3) return false;
  if (own.startsWith(word)) return true;

  let at = 0;
  while (at < word.length && word[at] === own[at]) at++;
  const sameFrom = (mine: number, theirs: number) => word.slice(at + mine) === own.slice(at + theirs);
  const swapped = word[at] === own[at + 1] && word[at + 1] === own[at] && sameFrom(2, 2);
  return swapped || (at > 0 && own.length > 4 && (sameFrom(1, 1) || sameFrom(0, 1) || sameFrom(1, 0)));
}
