import { COMMA, entriesOf } from '../items.ts';
import { anyOf, around, cut, has, inside, split, trimMarks, without } from '../phrase.ts';
import { type InputKind, kindNamed, takesOptions } from './input-kinds.ts';
import { A_LIMIT, A_RANGE, numberOf, valuesIn } from './read-limits.ts';

/** What a phrase says about a field, before anything is assumed. */
export interface FieldWish {
  label: string;
  kind?: InputKind;
  required?: boolean;
  placeholder?: string;
  help?: string;
  options?: string[];
  range?: [number, number];
  /** Phrases such as `max 200 characters`, to be read once the kind is known. */
  limits?: string[];
  /** A condition, such as `if topic is Other`. */
  when?: string;
  /** The label of the group that it is in, and the place of its step. */
  group?: string;
  step?: number;
  unused: string[];
}

export const OPTIONAL = 'optional(?:ly)?|not (?:required|mandatory)';
export const REQUIRED = 'required|mandatory|compulsory';
/** The words that allow several options, and only one. */
export const SEVERAL =
  '(?:(?:select|check|tick|choose|pick) )?(?:all|any) that apply|(?:select|choose|pick|allow) (?:multiple|several|many|any|one or more)(?! choice)|multiple (?:selections? |answers )?(?:allowed|possible)|^multiple(?=:)';
const ONLY_ONE = anyOf('(?:select|choose|pick) (?:only )?one(?! or more| of)');

const NEED = anyOf(`(?:(?:which|that) )?(?:(?:is|are|as|should be|must be) )?(?:${OPTIONAL}|${REQUIRED})`);
const TEXTS = [
  ['placeholder', /(?:\bwith (?:an? |the )?)?\b(?:placeholder(?: text)?(?: of)?|hint)[ :=]+|\be\.g\.,? /i],
  ['help', /(?:\bwith (?:an? |the )?)?\b(?:help(?:er)? text(?: of)?[ :=]+|help(?:: ?| (?=")))/i],
] as const;
const RANGE = new RegExp(
  `(?:\\b(?:on )?(?:a )?scale (?:of )?)?${A_RANGE}|\\bout of \\d{1,3}\\b(?: stars)?`,
  'i',
);
const LIMIT = new RegExp(
  [
    String.raw`\b(?:min(?:imum)?|max(?:imum)?|at (?:least|most)|up to|(?:in )?(?:steps?|increments?) of|step)[ :=]+-?[$€£]?\d.*`,
    String.raw`\b(?:(?:which|that) )?default(?:s|ing)?[ :=].*|\S{1,40} by default$`,
    `\\b(?:(?:which|that) )?must be ${A_LIMIT}$`,
    `(?<= )(?!over|under|above|below|out of|${A_RANGE}$)${A_LIMIT}$`,
  ].join('|'),
  'i',
);
const ONE_LIMIT = new RegExp(`^(?!out of|${A_RANGE}$)${A_LIMIT}$`, 'i');
/** The two ends of a scale: `1 = poor, 5 = great`. */
const ANCHORS = /^(\d\d?) ?= ?[^,=]{1,40}, (\d\d?) ?= ?[^,=]{1,40}$/;
/** Said of a field, but true of it anyway. */
const OBVIOUS = /^(?:(?:must be|should be) )?(?:an? )?valid(?:ated)?(?: \w+)?$/i;

/** Reads `number, optional` or `S, M`. False when it is neither details nor options. */
export function readDetails(details: string, wish: FieldWish, isChoice = false): boolean {
  const text = takeChoice(takeTexts(details, wish), wish);
  const parts = split(text, new RegExp(`${COMMA}|(?<!min|max|default|step):|;`, 'i'));
  const isRule = (part: string) => OBVIOUS.test(part) || !trimMarks(without(without(part, NEED), LIMIT));
  // `(18+)` is a limit, but `(under 18, 18+)` are options.
  const others = parts.filter((part) => !isRule(part) && !kindNamed(part));
  const limit = others.length === 1 && ONE_LIMIT.test(others[0] ?? '') ? others[0] : undefined;

  const said = parts.filter(isRule);
  for (const part of said) takeLimit(takeNeed(part, wish), wish);
  if (limit) wish.limits = [...(wish.limits ?? []), limit];

  const rest = parts.filter((part) => !isRule(part) && part !== limit);
  return readList(rest.length < parts.length ? rest.join(', ') : text, wish, isChoice);
}

/** Reads a kind, a range or options, or a kind and then one of the others. */
function readList(details: string, wish: FieldWish, isChoice: boolean): boolean {
  const first = cut(details, /[,:;]| with | (?=\d)|$/);
  const kind = first && kindNamed(without(first.before, NEED));
  // In `(email, phone)` the first word is an option, not a kind.
  const isKind = first && kind && (!first.after || takesOptions(kind) || has(first.after, RANGE));
  if (isKind) {
    takeNeed(first.before, wish);
    wish.kind = kind;
  }

  const list = without(isKind ? first.after : details, /^(?:the )?(?:options|choices|one of|either):? /i);
  const range = cut(list, RANGE);
  const [, low, high] = ANCHORS.exec(list) ?? [];
  if (range && /^(?:stars?|scale)?$/i.test(around(range))) takeRange(list, wish);
  else if (Number(high) - Number(low) > 1)
    Object.assign(wish, { range: [Number(low), Number(high)], help: list });
  else if (list) {
    const options = entriesOf(list);
    if (options.length < 2 && !isChoice && !takesOptions(wish.kind)) return false;
    wish.options = options;
  }
  return true;
}

/** Each of these notes what it finds in the wish, and gives back the rest of the text. */
export function takeNeed(text: string, wish: FieldWish): string {
  const found = cut(text, NEED) ?? cut(text, /\*$|^\*/);
  if (!found) return text;
  wish.required = !/optional|not /i.test(found.match);
  return around(found);
}

/** A placeholder, and help. */
export function takeTexts(phrase: string, wish: FieldWish): string {
  return TEXTS.reduce((text, [prop, pattern]) => {
    const found = cut(text, pattern);
    if (!found) return text;
    const end = cut(found.after, /(?<=^"_*")|,|$/);
    wish[prop] = inside(end?.before ?? '');
    return trimMarks(`${found.before} ${end?.match ?? ''} ${end?.after ?? ''}`);
  }, phrase);
}

/** `select all that apply`, or `pick one`. */
export function takeChoice(text: string, wish: FieldWish): string {
  const several = cut(text, anyOf(SEVERAL));
  const found = several ?? cut(text, ONLY_ONE);
  if (!found) return text;
  wish.kind ??= kindNamed(several ? 'checkboxes' : 'radio');
  return found.before ? trimMarks(around(found)) : trimMarks(found.after);
}

/** `1-5`, `from $5 to $50` or `out of 10`. */
export function takeRange(text: string, wish: FieldWish): string {
  const found = cut(text, RANGE);
  if (!found) return text;
  const [first = 0, second] = valuesIn(found.match).map(numberOf);
  wish.range = second === undefined ? [1, first] : [first, second];
  return around(found);
}

/** Limits and a default, which run to the end of the text. */
export function takeLimit(text: string, wish: FieldWish): string {
  const found = cut(text, LIMIT);
  if (found) wish.limits = [...(wish.limits ?? []), without(found.match, /^(?:which|that) /i)];
  return found ? without(found.before, / (?:with|with an?|of|and)$/i) : text;
}
