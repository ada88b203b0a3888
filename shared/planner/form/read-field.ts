import { entriesOf } from '../items.ts';
import {
  anyOf,
  around,
  bare,
  cut,
  has,
  inside,
  isQuoted,
  partsOf,
  shapes,
  split,
  toLabel,
  without,
} from '../phrase.ts';
import { isCode, KIND_WORDS, kindNamed, takesOptions } from './input-kinds.ts';
import {
  type FieldWish,
  readDetails,
  takeChoice,
  takeLimit,
  takeNeed,
  takeRange,
  takeTexts,
} from './read-details.ts';

export type { FieldWish } from './read-details.ts';

const NOUN = '(?: (?:field|input|box|menu|list|picker|question))?';
// "Phone number" and "start date" keep their last word, which is a kind only before "field" and the like.
const ALSO_A_LABEL = anyOf(
  'e-?mail|phone|tel|date|time|url|number|file|text|stars?|choice|selection|calendar|timestamp|date and time',
  '^',
  '$',
);
const KIND_FIRST = anyOf(
  KIND_WORDS,
  '^',
  `${NOUN} (?:(?:for|about|asking|to (?:pick|choose|select|enter)|to|called|named|label+ed|saying|that says) |(?="))`,
);
const KIND_AS = anyOf(`(?:as|is|in|should be) (?:an? )?(?:${KIND_WORDS})${NOUN}`, '(?<!-)', '$');
const KIND_LAST = anyOf(`(?:${KIND_WORDS})${NOUN}`, '', '$');

const COUNTED = shapes(
  String.raw`(?:choose|pick|select) (?<most>(?:up to|at most|at least) \d{1,3}) (?<label>.+)`,
  String.raw`(?<label>(?<stars>\d\d?)[ -]star rating.*)`,
);
const OPTIONS_FIRST = shapes(
  '(?<options>[^ /]{1,40}(?:/[^ /]{1,40}){1,9}) (?<kind>drop[ -]?down|select|radio(?: buttons)?)',
);
const ASKING =
  /^(?:(?:they|users?|people|employees|customers|guests|students|visitors) (?:can )?)?(?:pick|choose|select|give|provide|enter|specify) (?=an? |their )/i;

/** Where a list of options starts, when it is not in brackets. */
export const INTO_OPTIONS = new RegExp(
  [
    '(?:\\bwith )?(?:\\bthe )?\\b(?:options|choices|values)(?: of| are| like)?(?::| (?=.))',
    '\\b(?:(?:which )?(?:is|can be) )?(?:one of|either|(?:choose|pick|select) (?:from|between)):? ',
    ' such as ',
    '(?<=(?:drop[ -]?down|select|radio|buttons|choice|checkboxes)\\b[^:]{0,60}) (?:with|of|containing|from)(?: the)?(?: options| choices)?:? ',
    '(?<=\\w drop-?down) (?!(?:for|to|menu|list|field|box|called|named|label+ed|which|that|is|optional|required)\\b|[(=–—-])',
    ':| [-–—=] ',
  ].join('|'),
  'i',
);

/** Reads a phrase such as `size dropdown (S, M) optional`. */
export function readField(phrase: string): FieldWish {
  const wish: FieldWish = { label: '', unused: [] };
  const { text, kept } = takeBrackets(bare(phrase), wish);
  let rest = takeNeed(takeTexts(text, wish), wish);

  const list = cut(rest, INTO_OPTIONS) ?? slashedList(rest);
  if (list) {
    // With nothing else between them, options are parted by spaces: "dropdown small medium large".
    const isSpaced = /down$/i.test(list.before) && entriesOf(list.after).length === 1;
    const details = isSpaced ? split(list.after, / /).join(', ') : list.after;
    if (!readDetails(details, wish, isSpaced)) wish.unused.push(list.after);
    rest = list.before;
  }

  const plain = takeRange(takeLimit(takeCount(takeChoice(rest, wish), wish), wish), wish);
  const name = bare(takeKind(bare(without(plain, ASKING)), wish)) || (wish.options ? 'choice' : '');
  return { ...wish, label: [toLabel(inWords(name)), ...kept].join(' ').replace(/ \?$/, '?').trim() };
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

/** `choose up to 3 topics` and `10 star rating`, where the number comes before the label. */
function takeCount(text: string, wish: FieldWish): string {
  const { most, stars, label } = partsOf(text, COUNTED) ?? {};
  if (most) Object.assign(wish, { kind: kindNamed('checkboxes'), limits: [...(wish.limits ?? []), most] });
  if (stars) wish.range = [1, Number(stars)];
  return label ?? text;
}

/** `size S/M/L`, whose options start at the word with the first slash. */
function slashedList(text: string): { before: string; after: string } | undefined {
  const first = cut(text, /^(?:yes\/no|yes or no)(?: question| field)?(?: for| on)? /i);
  if (first) return { before: first.after, after: 'Yes/No' };
  const { options, kind } = partsOf(text, OPTIONS_FIRST) ?? {};
  if (options) return { before: `${options} ${kind}`, after: options };
  return cut(
    text,
    / (?=[^ /]{1,40}\/[^ /]{1,40}\/[^ ]{1,200}$|(?:yes ?\/ ?no|y\/n|yes or no)$)|(?<=down|select|\?) (?=[^ /]{1,40}\/)/i,
  );
}

function takeKind(phrase: string, wish: FieldWish): string {
  const text = without(
    phrase,
    /^(?:field|input|(?:text ?)?box|space|place|question) (?:(?:for|called|named|label+ed|about|asking) |(?="))/i,
  );
  if (isQuoted(text)) return text;

  const found = cut(text, KIND_FIRST) ?? cut(text, KIND_AS) ?? cut(text, KIND_LAST);
  if (!found) return without(text, / (?:fields?|inputs?|(?:text ?)?box)$/i);

  const word = cut(found.match, anyOf(KIND_WORDS));
  // "Email for follow-up" is a label as it stands, unlike "an email field for follow-up".
  if (
    word &&
    found.after &&
    /^for$/i.test(word.after) &&
    ALSO_A_LABEL.test(word.match) &&
    !/^text$/i.test(word.match)
  ) {
    wish.kind = kindNamed(word.match);
    return text;
  }
  const inLabel = word && !word.before && !found.after && ALSO_A_LABEL.test(word.match);
  if (
    inLabel &&
    !(
      found.before &&
      /^(?:number|text)$/i.test(word.match) &&
      word.after &&
      !isCode(`${found.before} number`)
    )
  )
    return `${found.before} ${word.match}`.trim();

  wish.kind = wish.kind?.props.input === 'multiselect' ? wish.kind : kindNamed(word?.match ?? '');
  return around(found) || (wish.options ? 'choice' : found.match);
}

/** `first_name` and `emailAddress` are names from code. What "collect names" asks each person for is a name. */
function inWords(name: string): string {
  const isIdentifier = /^[a-z][a-z\d]+(?:_[a-z\d]+|[A-Z][a-z]+)+$/.test(name);
  const words = isIdentifier ? name.replace(/_|(?=[A-Z])/g, ' ').toLowerCase() : name;
  return words.replace(/^(name|email|phone number)s$|^((?:email )?address)es$/i, '$1$2');
}
