import { kindTakes } from '../../catalog/forms.ts';
import { isToggle, toChoices } from '../../form/fields.ts';
import type { PropsOf } from '../../project/schema.ts';
import { entriesOf } from '../items.ts';
import { inside } from '../phrase.ts';
import { byLabel } from './label-match.ts';

type Field = PropsOf<'Field'>;
type Side = 'min' | 'max' | 'step';

const DATE = String.raw`\d{4}-\d\d-\d\d`;
const NUMBER = String.raw`-?[$€£]?\d{1,9}(?:,\d{3}){0,3}(?:\.\d{1,9})?k?`;
const VALUE = String.raw`(?<![\w.])(?:${DATE}|${NUMBER})(?!\w|\.\d)`;
const LENGTH = 'char(?:acter)?s?(?: long)?|letters|digits';
const UNIT = `(?: ?(?:%|(?:${LENGTH}|choices|options|stars|years(?: old)?|people|guests|items)\\b))?`;
const AMOUNT = `${VALUE}${UNIT}`;
const IS = '(?: length| value| date)?(?: of| is)?[ :=]+';

/** Each way to state a limit, and the props that its values go to. `beyond` leaves the value itself out. */
const RULES: { words: string; sides: Side[]; beyond?: number }[] = [
  {
    words: `(?:\\b(?:from|between|range(?: of)?:?) )?${AMOUNT} ?(?:-|–|to|and|through|\\.\\.) ?${AMOUNT}`,
    sides: ['min', 'max'],
  },
  {
    words: `\\b(?:min(?:imum)?|at least|no (?:less|fewer|earlier) than|not before|earliest)${IS}${AMOUNT}|\\b(?:from|after) ${DATE}|${AMOUNT}(?: (?:or|and) (?:more|older|later|above|over|up)\\b| min(?:imum)?\\b(?![ :=]+\\d)|\\+)`,
    sides: ['min'],
  },
  {
    words: `\\b(?:max(?:imum)?|at most|up to|no (?:more|longer|later) than|not after|latest|limit(?:ed)?(?: to)?|out of)${IS}${AMOUNT}|\\b(?:until|before) ${DATE}|${AMOUNT} (?:or (?:less|fewer|under|earlier)|max(?:imum)?|limit)\\b(?![ :=]+\\d)`,
    sides: ['max'],
  },
  { words: `\\b(?:over|above|(?:more|greater|older) than) ${AMOUNT}`, sides: ['min'], beyond: 1 },
  { words: `\\b(?:under|below|(?:less|fewer|shorter) than) ${AMOUNT}`, sides: ['max'], beyond: -1 },
  { words: `\\b(?:in )?(?:steps?(?: size)?|increments?|multiples)${IS}${AMOUNT}`, sides: ['step'] },
  { words: `(?:\\bexactly )?${VALUE} (?:${LENGTH})\\b`, sides: ['min', 'max'] },
];
const READERS = RULES.map((rule) => ({ ...rule, whole: new RegExp(`^(?:${rule.words})$`, 'i') }));

/** Any one limit, such as `at least 2` or `in steps of 5`, as the source of a pattern. */
export const A_LIMIT = `(?:${RULES.map(({ words }) => words).join('|')})`;

/** Two plain numbers, such as `1-5` or `from $5 to $50`, as the source of a pattern. */
export const A_RANGE = `(?:\\b(?:from|between) )?(?<![\\w/.,$€£-])${NUMBER}%? ?(?:-|–|to|and|\\.\\.) ?${NUMBER}%?(?![\\w/-]|[.,]\\d| (?:${LENGTH}))`;

const LIMITS = new RegExp(A_LIMIT, 'gi');
const VALUES = new RegExp(`${DATE}|(?<![\\d%] ?)${NUMBER}|${NUMBER.slice(2)}`, 'gi');
const BETWEEN_LIMITS = /^(?:[ ,]|\b(?:and|but|with|an?|pick|choose|select|must be)\b)*$/i;
const DEFAULT = /\b(?:defaults?|defaulting|start(?:s|ing) at)(?: value)?(?: to| is| of)?[ :=]+(.{1,200})$/i;
const BY_DEFAULT = /(\S{1,40}|"[^"]{1,200}") (?:by|as the) default$/i;

/** The props that `min 1 max 5`, `up to 200 characters` or `default 3` ask for, if all of it suits the field. */
export function readLimits(phrase: string, field: Field): Partial<Field> | undefined {
  const usual = DEFAULT.exec(phrase) ?? BY_DEFAULT.exec(phrase);
  const text = phrase.slice(0, usual?.index);
  if (!BETWEEN_LIMITS.test(text.replace(LIMITS, ''))) return undefined;

  const limits = (text.match(LIMITS) ?? []).map((limit) => readLimit(limit, field));
  if (limits.includes(undefined)) return undefined;
  return Object.assign({}, ...limits, usual?.[1] && { default: defaultOf(inside(usual[1]), field) });
}

/** A field's default, from the words for it. */
export function defaultOf(text: string, { input, options }: Field): Field['default'] {
  if (isToggle(input)) return /^(?:on|yes|true|check(?:ed)?|tick(?:ed)?|enabled|selected)$/i.test(text);
  const choose = (words: string) => {
    const [choice, rival] = byLabel(words, toChoices(options), ({ label }) => label);
    return choice && !rival ? choice.value : words;
  };
  if (input === 'multiselect') return entriesOf(text.replace(/ and /i, ', ')).map(choose);
  const isNumber = (kindTakes(input, 'step') || input === 'rating') && Number.isFinite(numberOf(text));
  return isNumber ? numberOf(text) : choose(text);
}

/** Whether a limit counts characters. */
export function isLength(limit: string): boolean {
  return new RegExp(`\\b(?:${LENGTH}|length)\\b`, 'i').test(limit);
}

/** The numbers of a limit or a range, as typed. */
export function valuesIn(limit: string): string[] {
  return limit.match(VALUES) ?? [];
}

/** `$1,200` and `5k` as numbers. */
export function numberOf(text: string): number {
  return Number(text.replace(/[$€£,]/g, '').replace(/k$/i, 'e3') || Number.NaN);
}

function readLimit(limit: string, { input }: Field): Partial<Field> | undefined {
  const { sides = [], beyond = 0 } = READERS.find(({ whole }) => whole.test(limit)) ?? {};
  const values = valuesIn(limit);
  const countsCharacters = isLength(limit) || input === 'textarea';

  const entries = sides.map((side, at) => {
    const typed = values[at] ?? values[0] ?? '';
    const prop = countsCharacters ? `${side}Length` : side;
    if (Number.isNaN(numberOf(typed))) return input.startsWith('date') ? [prop, typed] : undefined;

    const value = numberOf(typed) + (input === 'integer' ? beyond : 0);
    const isSound = countsCharacters
      ? side !== 'step' && Number.isInteger(value) && value >= 0
      : side !== 'step' || value > 0;
    return isSound && kindTakes(input, prop) && !input.startsWith('date') ? [prop, value] : undefined;
  });
  if (!entries.every((entry) => entry !== undefined)) return undefined;
  return { ...Object.fromEntries(entries), ...(/digits/i.test(limit) && { pattern: '\\d+' }) };
}
