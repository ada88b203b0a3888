import { type Item, itemsOf } from '../items.ts';
import { anyOf, bare, cut, has, split, without, wordCount } from '../phrase.ts';
import { kindImplied, kindNamed } from './input-kinds.ts';
import { OPTIONAL, REQUIRED, SEVERAL } from './read-details.ts';
import { INTO_OPTIONS } from './read-field.ts';

const INTRODUCTION = new RegExp(
  `^(?:(?:${[
    'also|and|then|please|(?:it|the form|they|i|we|you) (?:should|must|will|can|needs? to)|(?:it|i|we|they)(?= need| want| ha| ask)',
    '(?:only )?show(?= .+ (?:if|when|unless) )|add|includes?|needs?|wants?|has|have(?! you)|asks?|collects?|enter|provide|fill (?:in|out)|for|about|with',
    '(?:the )?(?:people|users?|customers?|guests?|visitors?|them)(?= for| can| to| enter)|can(?= enter| provide)|to(?= enter)',
    '(?:the following|these|\\d+|two|three|four|five) (?:fields|questions)(?=:|$)|(?:the )?(?:fields|questions)(?=:| are| for|$)|are(?! you)',
  ].join('|')})(?::? |:?$)){1,8}`,
  'i',
);
const SAYS_FIELD = anyOf(`${REQUIRED}|${OPTIONAL}|field|box|drop[ -]?down|select|text ?area|checkbox|button`);
const DETAIL = anyOf(
  `${REQUIRED}|${OPTIONAL}|placeholder|help text|min|max|(?:in )?steps? of|step|${SEVERAL}|default(?:s|ing)? to .+|default|\\w+ by default`,
  '^(?:which is |but |(?:with|has) (?:an? |the )?)?',
  '(?:$|:| ["\\d$€£])',
);
const SHARED_NOUN = /^(?:first|start|depart(?:ure)?|pick-?up|check[ -]?in|arrival|billing|min|home)$/i;
const SECOND_OF_PAIR =
  /^(?:last|end|drop-?off|return|check[ -]?out|departure|shipping|max|work) (\p{L}+)(.*)/iu;

/** Splits a sentence into a phrase for each field. In a list of lines, options run to the end of theirs. */
export function fieldPhrases(sentence: string, isLine: boolean): string[] {
  const text = without(without(sentence, INTRODUCTION), /(?<= )and(?=, )/i);
  const items = withLooseOptions(itemsOf(text));
  const first = items[0]?.text ?? '';
  const isQuestion = has(text, /^(?:what|how|why|wh[eoi]\w*|do|did|are|is|will|would|any\w*)\b[^?]*\?/i);
  if (isQuestion || (isLine && (has(first, INTO_OPTIONS) || has(text, /^[^,]*\?(?: \(_*\))?$/))))
    return [text];
  if (items.length === 1) return unpunctuated(first);

  const phrases: string[] = [];
  let listing = false;
  for (const [index, item] of items.entries()) {
    const previous = phrases.at(-1);
    if (previous && has(item.text, DETAIL) && !isNewField(item, previous)) {
      phrases[phrases.length - 1] = `${previous} (${without(item.text, /^(?:but|has(?: an?| the)?) /i)})`;
    } else if (previous && /between -?[$€£]?[\d.,-]+k?%?$/i.test(previous.slice(-30))) {
      phrases[phrases.length - 1] = `${previous} and ${item.text}`;
    } else if (
      previous &&
      item.closes &&
      /\bdate$/i.test(previous) &&
      has(item.text, /^time(?: picker| field)?(?:$| \(| for)/i)
    ) {
      phrases[phrases.length - 1] = `${previous} and ${item.text}`;
    } else if (listing && !looksLikeField(item.text)) {
      phrases[phrases.length - 1] = `${previous}, ${item.text}`;
      listing = !item.closes && !has(item.text, /(?:^| )or /);
    } else {
      phrases.push(withSharedNoun(item.text, items[index + 1]).replace(/(?<=\w (?:date|time|name))s$/i, ''));
      listing = opensList(item.text);
    }
  }
  return phrases;
}

/** Whether a phrase reads as a field, and so not as one more option. */
export function looksLikeField(phrase: string): boolean {
  return has(phrase, /^(?:an?|their|your) .|\(_*\)|:/i) || has(phrase, SAYS_FIELD) || isUsualLabel(phrase);
}

function isUsualLabel(phrase: string): boolean {
  return wordCount(phrase) < 5 && kindImplied(bare(phrase)) !== undefined;
}

/** `required: email` starts a field, while a lone `required` belongs to the one before. */
function isNewField(item: Item, previous: string): boolean {
  return previous.length > 500 || has(item.text, anyOf(`${REQUIRED}|${OPTIONAL}`, '^', '[: ]'));
}

function opensList(phrase: string): boolean {
  const list = cut(phrase, INTO_OPTIONS)?.after;
  if (!list || has(phrase, /down(?: (?!with|of)\w+){3}$/i)) return false;
  return !has(list, /\/|\||\(| or /) && !kindNamed(list) && !has(list, DETAIL);
}

/** The "first" of `first and last name` is a name too. */
function withSharedNoun(text: string, next?: Item): string {
  const [, noun, rest] =
    (next?.closes && SHARED_NOUN.test(bare(text)) && SECOND_OF_PAIR.exec(next.text)) || [];
  return noun ? `${text} ${noun}${rest}` : text;
}

/** In `size S, M or L`, the "or" tells that the short items before it are options. */
function withLooseOptions(items: Item[]): Item[] {
  const isOption = ({ text }: Item) => wordCount(text) === 1 && !looksLikeField(text);
  const end = items.findIndex(({ text }) => /^\S+ or \S+$|^or \S+$/i.test(text) && !looksLikeField(text));
  const start = items.findLastIndex((item, at) => at < end && !isOption(item));
  const opening = cut(items[start]?.text ?? '', / (?=[^ ()]+$)/);
  if (
    !opening ||
    end - start < 2 ||
    looksLikeField(opening.after) ||
    has(items[start]?.text ?? '', INTO_OPTIONS)
  )
    return items;

  const options = [opening.after, ...items.slice(start + 1, end + 1).map(({ text }) => text)].join(', ');
  return items.toSpliced(start, end - start + 1, { text: `${opening.before} (${options})`, closes: false });
}

/** `name email phone` is three fields, but `company name` is one. */
function unpunctuated(text: string): string[] {
  const words = split(text, / /);
  return words.length > 2 && words.every(isUsualLabel) ? words : [text];
}
