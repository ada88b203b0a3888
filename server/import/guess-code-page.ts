import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { quoted } from '#shared/chart/read-rows.ts';

const SAMPLE = { words: 500, runs: 20_000 };

/** The letters beyond ASCII of each language. A real word takes all of its own from one. */
const WESTERN = [
  'äöüßé',
  'àâæçéèêëîïôœùûüÿ',
  'áéíñóúüºª',
  'áàâãçéêíóôõúºª',
  'àèéìòù',
  'åäöé',
  'æøåé',
  'äöõüšž',
];
const CENTRAL = ['ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž', 'äöüß'];

const latin = (alphabets: string[]) =>
  new RegExp(`^(?!.*[^a-z]{4})(${alphabets.map((letters) => `[a-z${letters}]+`).join('|')})$`);
const script = (letters: string) => new RegExp(`^[${letters}]+$`, 'u');
/** Latin capitals do stand beside these scripts, but a lone sign within a small word is a misread accent. */
const eastAsian = (letters: string) =>
  new RegExp(`^(?![a-z]+[^a-z][a-z]*$|[^a-z][a-z]+$)[a-z${letters}]+$`, 'u');

/** Each with what a word looks like in it, in lower case. The more common come first. */
const CODE_PAGES: [string, RegExp][] = [
  ['windows-1252', latin(WESTERN)],
  ['windows-1250', latin(CENTRAL)],
  ['windows-1254', latin(['çğıöşüâî\u0307'])],
  ['windows-1252', latin(['áðéíóúýþæö'])],
  ['windows-1257', latin(['ąčęėįšųūž', 'āčēģīķļņšūž'])],
  ['iso-8859-2', latin(CENTRAL)],
  ['macintosh', latin(WESTERN)],
  ['cp850', latin(WESTERN)],
  ['windows-1251', script('а-яёіїєґўјљњћђџ')],
  ['windows-1253', script('ά-ώΐ')],
  ['windows-1255', script('א-ת')],
  ['windows-1256', script('\\p{Script=Arabic}')],
  ['koi8-r', script('а-яё')],
  ['cp866', script('а-яё')],
  ['shift_jis', eastAsian('\\p{Script=Han}ぁ-ヿ')],
  ['gb18030', eastAsian('\\p{Script=Han}')],
  ['euc-kr', eastAsian('가-힣')],
  ['big5', eastAsian('\\p{Script=Han}')],
  ['euc-jp', eastAsian('\\p{Script=Han}ぁ-ヿ')],
  ['windows-874', script('\\p{Script=Thai}')],
];

/** Signs that stand at the edge of a word or alone, and those that also join two words. */
const EDGE_SIGNS = /^[€£¥°±§©«“‘„¿¡•µ×]+|[€£°²³®™»”’“…‰½¼¾×]+$/g;
const JOINERS = /[\s’´–—·°@[-`{-~、。・（），：]/;

/**
 * The code page in which the words of a file, given as Latin-1, look most like words. Statistics alone go
 * wrong on a table, which may have three accented names in a megabyte of figures, so they only break a tie.
 */
export function guessCodePage(raw: string): { encoding: string; example: string } {
  const words = wordsBeyondAscii(raw);
  const scored = CODE_PAGES.map(([encoding, pattern]) => ({
    encoding,
    score: words.filter((word) => looksRight(iconv.decode(word, encoding), pattern)).length,
  }));
  const highest = Math.max(...scored.map(({ score }) => score));
  const best = scored.filter(({ score }) => score >= highest * 0.97).map(({ encoding }) => encoding);

  const encoding = best[0] === 'windows-1252' ? best[0] : likeliest(best, words);
  const examples = words.slice(0, 3).map((word) => iconv.decode(word, encoding));
  return { encoding, example: quoted(examples) };
}

/** The second byte of an East Asian character may be any from `@` on. */
function wordsBeyondAscii(raw: string): Buffer[] {
  const words = new Set<string>();
  let seen = 0;
  for (const { 0: end, index } of raw.matchAll(/[\x80-\xff][@-~\x80-\xff]{0,199}/g)) {
    const start = /[@-~]*$/.exec(raw.slice(Math.max(0, index - 30), index))?.[0];
    words.add(start + end);
    if (words.size === SAMPLE.words || ++seen === SAMPLE.runs) break;
  }
  return [...words].map((word) => Buffer.from(word, 'latin1'));
}

function looksRight(run: string, pattern: RegExp): boolean {
  return run.split(JOINERS).every((piece) => {
    const word = piece.replace(EDGE_SIGNS, '');
    const hasOddCase = /\p{Ll}(?![A-Z])\p{Lu}|(?![A-Z])\p{Lu}\p{Lu}\p{Ll}/u.test(word);
    return /^[a-z]*$/i.test(word) || (!hasOddCase && pattern.test(word.toLowerCase()));
  });
}

function likeliest(encodings: string[], words: Buffer[]): string {
  const sample = Buffer.concat(words.flatMap((word) => [word, Buffer.from(' ')]));
  const ranked = analyse(sample).filter(({ confidence }) => confidence > 10);
  const names = ranked.map(({ name }) => name.toLowerCase());
  return names.find((name) => encodings.includes(name)) ?? encodings[0] ?? 'windows-1252';
}
