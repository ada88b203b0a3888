import { COMMA, entriesOf } from '../items.ts';
import {
  anyOf,
  around,
  bare,
  cut,
  has,
  inside,
  isQuoted,
  split,
  toLabel,
  trimMarks,
  without,
} from '../phrase.ts';
import { type InputKind, KIND_WORDS, kindNamed, takesOptions } from './input-kinds.ts';

/** What a phrase says about a field, before anything is assumed. */
export interface FieldWish {
  label: string;
  kind?: InputKind;
  required?: boolean;
  placeholder?: string;
  options?: string[];
  range?: [number, number];
  /** Phrases such as `max 200 characters`, to be read once the kind is known. */
  limits?: string[];
  /** A condition, such as `if topic is Other`. */
  when?: string;
  unused: string[];
}

export const OPTIONAL = 'optional(?:ly)?|not (?:required|mandatory)';
export const REQUIRED = 'required|mandatory|compulsory';

const NEED = anyOf(`(?:(?:which|that) )?(?:(?:is|are|as|should be|must be) )?(?:${OPTIONAL}|${REQUIRED})`);
const PLACEHOLDER = /(?:\bwith (?:an? |the )?)?\b(?:placeholder(?: text)?(?: of)?|hint)[ :=]+|\be\.g\.,? /i;
const RANGE =
  /(?:\b(?:on )?(?:a )?scale (?:of )?)?(?:\bfrom |\bbetween )?(?<![\w/-])\d{1,9} ?(?:-|–|to|and|\.\.) ?\d{1,9}(?![\w/-])|\bout of \d{1,3}\b/i;
const LIMIT = /\b(?:min(?:imum)?|max(?:imum)?|at (?:least|most)|up to|step)[ :=]+\d.*|\bdefaults?[ :=].*/i;
const NOUN = '(?: (?:field|input|box|menu|list|picker))?';
// "Phone number" and "start date" keep their last word, which is a kind only before "field" and the like.
const ALSO_A_LABEL = anyOf(
  'e-?mail|phone|tel|date|time|url|number|file|text|stars?|choice|selection|calendar|timestamp',
  '^',
  '$',
);
const KIND_FIRST = anyOf(
  KIND_WORDS,
  '^',
  `${NOUN} (?:for|to (?:pick|choose|select|enter)|to|called|named|label+ed) `,
);
const KIND_AS = anyOf(`(?:as|is|in|should be) (?:an? )?(?:${KIND_WORDS})${NOUN}`, '', '$');
const KIND_LAST = anyOf(`(?:${KIND_WORDS})${NOUN}`, '', '$');

/** Where a list of options starts, when it is not in brackets. */
export const INTO_OPTIONS = new RegExp(
  [
    '(?:\\bwith )?(?:\\bthe )?\\b(?:options|choices|values)(?: of| are| like)?(?::| (?=.))',
    '\\b(?:(?:which )?(?:is|can be) )?(?:one of|either|(?:choose|pick|select) (?:from|between)):? ',
    '(?<=(?:drop[ -]?down|select|radio|buttons|choice)\\b[^:]{0,40}) (?:with|of|containing|from):? ',
    '(?<=\\w drop-?down) (?!(?:for|to|menu|list|field|box|called|named|label+ed|which|that|is|optional|required)\\b|[(=–—-])',
    ':| [-–—=] ',
  ].join('|'),
  'i',
);

/** Reads a phrase such as `size dropdown (S, M) optional`. */
export function readField(phrase: string): FieldWish {
  const wish: FieldWish = { label: '', unused: [] };
  const { text, kept } = takeBrackets(bare(phrase), wish);
  let rest = takeNeed(takePlaceholder(text, wish), wish);

  const list = cut(rest, INTO_OPTIONS) ?? slashedList(rest);
  if (list) {
    // With nothing else between them, options are parted by spaces: "dropdown small medium large".
    const isSpaced = /down$/i.test(list.before) && entriesOf(list.after).length === 1;
    const details = isSpaced ? split(list.after, / /).join(', ') : list.after;
    if (!readDetails(details, wish, isSpaced)) wish.unused.push(list.after);
    rest = list.before;
  }

  const name = bare(takeKind(bare(takeRange(takeLimit(rest, wish), wish)), wish));
  return { ...wish, label: [toLabel(name), ...kept].join(' ').trim() };
}

/** Reads each bracket. One that only explains the label, as in `weight (kg)`, is kept for it. */
function takeBrackets(phrase: string, wish: FieldWish): { text: string; kept: string[] } {
  const parts = split(phrase, /(?<= |\)|[^ ](?=\(__))(?=\()|(?<=\))/);
  const isBracket = (part: string) => has(part, /^\(_*\)$/);
  const text = parts.filter((part) => !isBracket(part)).join(' ');
  const isChoice = split(text, / /).some((word) => takesOptions(kindNamed(word)));
  return {
    text,
    kept: parts.filter((part) => isBracket(part) && !readDetails(inside(part), wish, isChoice)),
  };
}

/** Reads `number, optional` or `S, M`. False when it is neither details nor options. */
function readDetails(details: string, wish: FieldWish, isChoice = false): boolean {
  const parts = split(takePlaceholder(details, wish), new RegExp(`${COMMA}|[:;]`));
  const isPlain = (part: string) => !trimMarks(without(without(part, NEED), LIMIT));
  const said = parts.filter(isPlain);
  for (const part of said) takeLimit(takeNeed(part, wish), wish);

  let list =
    said.length > 0 || has(details, PLACEHOLDER)
      ? parts.filter((part) => !isPlain(part)).join(', ')
      : details;
  const first = cut(list, /[,:;]| with |$/);
  const kind = first && kindNamed(without(first.before, NEED));
  // In `(email, phone)` the first word is an option, not a kind.
  if (first && kind && (!first.after || takesOptions(kind) || has(first.after, RANGE))) {
    takeNeed(first.before, wish);
    wish.kind = kind;
    list = first.after;
  }

  list = without(list, /^(?:options|choices|one of|either):? /i);
  const range = cut(list, RANGE);
  if (range && /^(?:stars?|scale)?$/i.test(around(range))) takeRange(list, wish);
  else if (list) {
    const options = entriesOf(list);
    if (options.length < 2 && !isChoice && !takesOptions(wish.kind)) return false;
    wish.options = options;
  }
  return true;
}

/** `size S/M/L`, whose options start at the word with the first slash. */
function slashedList(text: string): { before: string; after: string } | undefined {
  const first = cut(text, /^(?:yes\/no|yes or no)(?: question| field)?(?: for| on)? /i);
  if (first) return { before: first.after, after: 'Yes/No' };
  return cut(
    text,
    / (?=[^ /]{1,40}\/[^ /]{1,40}\/[^ ]{1,200}$|(?:yes ?\/ ?no|y\/n|yes or no)$)|(?<=down|select|\?) (?=[^ /]{1,40}\/)/i,
  );
}

function takeNeed(text: string, wish: FieldWish): string {
  const found = cut(text, NEED) ?? cut(text, /\*$|^\*/);
  if (!found) return text;
  wish.required = !/optional|not /i.test(found.match);
  return around(found);
}

function takePlaceholder(text: string, wish: FieldWish): string {
  const found = cut(text, PLACEHOLDER);
  if (!found) return text;
  const end = cut(found.after, /(?<=^"_*")|,|$/);
  wish.placeholder = inside(end?.before ?? '');
  return trimMarks(`${found.before} ${end?.match ?? ''} ${end?.after ?? ''}`);
}

function takeRange(text: string, wish: FieldWish): string {
  const found = cut(text, RANGE);
  if (!found) return text;
  const [first = 0, second] = found.match.match(/\d+/g)?.map(Number) ?? [];
  wish.range = second === undefined ? [1, first] : [first, second];
  return around(found);
}

function takeLimit(text: string, wish: FieldWish): string {
  const found = cut(text, LIMIT);
  if (found) wish.limits = [...(wish.limits ?? []), found.match];
  return found?.before ?? text;
}

function takeKind(phrase: string, wish: FieldWish): string {
  const text = without(
    phrase,
    /^(?:field|input|(?:text ?)?box|space|place|question) (?:for|called|named|label+ed|about) /i,
  );
  if (isQuoted(text)) return text;

  const found = cut(text, KIND_FIRST) ?? cut(text, KIND_AS) ?? cut(text, KIND_LAST);
  if (!found) return without(text, / (?:fields?|inputs?|(?:text ?)?box)$/i);

  const word = cut(found.match, anyOf(KIND_WORDS));
  const inLabel = word && !word.before && !found.after && ALSO_A_LABEL.test(word.match);
  if (
    inLabel &&
    !(found.before && /^(?:number|text)$/i.test(word.match) && word.after && !/phone/i.test(text))
  )
    return `${found.before} ${word.match}`.trim();

  wish.kind = kindNamed(word?.match ?? '');
  return around(found) || (wish.options ? 'choice' : found.match);
}
