import { kindTakes } from '../../catalog/forms.ts';
import { isToggle, toChoices } from '../../form/fields.ts';
import type { Condition, PropsOf } from '../../project/schema.ts';
import { entriesOf } from '../items.ts';
import { cuts, inside, type Parts, partsOf, shapes, trimMarks, without } from '../phrase.ts';
import { byLabel } from './label-match.ts';
import { numberOf } from './read-limits.ts';

/** A field that a condition may read, and where its value is. */
export interface Source {
  path: string;
  field: PropsOf<'Field'>;
}

type Test = Omit<Condition, 'path'>;

const WHO =
  "(?:they|you|we|i|someone|people|(?:the )?(?:user|person|customer|guest|answer))(?:['’]re|['’]ve)?";
const CHOOSES = '(?:choose|chose|pick|select|answer|say|said|tick|check|enter|give|fill in)(?:s|ed)?';
const PREAMBLE = new RegExp(
  `^(?:(?:it|that)(?:['’]s| is) |${WHO} (?:(?:is|are|has|have|wants?|needs?|${CHOOSES}) )?)?(?:an? |the )?`,
  'i',
);
const IS =
  /(?: (?:is|are|was|has been|equals?|includes?|contains?|has)(?: set to| equal to)?(?= )|(?= (?:is|are)n['’]t )| ?==?| ?(?=[<>!])|(?= (?:over|under|above|below) \d))/i;
const NOT = /^(?:not|(?:is|are)n['’]t|!=|anything but|other than) ?/i;
const CHOSEN = / (?:is|was) (?:chosen|picked|selected|ticked|checked)$/i;
const ON = /^(?:on|yes|true|checked|ticked|selected|enabled|so)$/i;
const OFF = /^(?:off|no|false|unchecked|unticked|disabled)$/i;
const FILLED = /^(?:filled(?: in| out)?|given|provided|set|entered|answered|chosen|selected|present)$/i;
const VALUE = String.raw`(?<value>-?[$€£]?\d[\d,.-]{0,20}k?)(?: stars?)?`;
const COMPARISONS = shapes(
  `(?<least>at least|>=) ?${VALUE}`,
  `(?<most>at most|up to|<=) ?${VALUE}`,
  `(?<above>over|above|after|(?:more|greater|higher) than|>) ?${VALUE}`,
  `(?<below>under|below|before|(?:less|fewer|lower) than|<) ?${VALUE}`,
  `${VALUE}(?<least> or (?:more|above|over|higher)|\\+)`,
  `${VALUE}(?<most> or (?:less|fewer|below|under|lower))`,
);
const OPPOSITES: Partial<Record<Test['op'], Test['op']>> = {
  equals: 'notEquals',
  notEquals: 'equals',
  isEmpty: 'isNotEmpty',
  isNotEmpty: 'isEmpty',
};

/**
 * Reads `topic is support`, `they choose Other` or `age is under 18`. Where no field is named and
 * several could be meant, as in `if yes`, it is the last of the sources.
 */
export function readCondition(phrase: string, sources: Source[], negated = false): Condition | undefined {
  const text = without(trimMarks(phrase), PREAMBLE);
  const denial = /^not\b ?/i.exec(text)?.[0] ?? '';
  const subject = text.slice(denial.length) || 'yes';
  const found = stated(subject, sources) ?? byAnswer(subject, sources) ?? byField(subject, sources);
  const test = found && (negated === Boolean(denial) ? found.test : opposite(found.test, found.source));
  return found && test && { path: found.source.path, ...test };
}

/** `topic is support`. */
function stated(text: string, sources: Source[]) {
  return cuts(text, IS)
    .slice(0, 5)
    .flatMap(({ before, after }) => {
      const source = sourceNamed(before, sources);
      const test = source && testOf(without(after, NOT), source);
      const meant = test && NOT.test(after) ? opposite(test, source) : test;
      return source && meant ? { source, test: meant } : [];
    })[0];
}

/** `Other is chosen`, `Other for topic`, or only `yes`. */
function byAnswer(text: string, sources: Source[]) {
  const { answer = '', name } =
    partsOf(without(text, CHOSEN), shapes('(?<answer>.+?)(?: (?:for|as|in|to) (?<name>.+))?')) ?? {};
  const named = name && sourceNamed(name, sources);
  const words = named ? answer : without(text, CHOSEN);
  return (named ? [named] : sources)
    .flatMap((source) => {
      const test =
        named || source.field.options || isToggle(source.field.input) ? testOf(words, source) : undefined;
      return test ? { source, test } : [];
    })
    .at(-1);
}

/** `attending`, which asks for a yes, or else for any answer. */
function byField(text: string, sources: Source[]) {
  const source = sourceNamed(text, sources);
  const hasYes = source && (source.field.options || isToggle(source.field.input));
  return source && { source, test: (hasYes && testOf('yes', source)) || ({ op: 'isNotEmpty' } as const) };
}

function sourceNamed(name: string, sources: Source[]): Source | undefined {
  const plain = without(
    inside(without(name, /^the /i)),
    / (?:field|box|checkbox|toggle|switch|dropdown|question)$/i,
  );
  const [source, rival] = byLabel(inside(plain), sources, ({ field }) => field.label);
  return rival ? undefined : source;
}

function testOf(words: string, source: Source): Test | undefined {
  const { input, options } = source.field;
  if (isToggle(input))
    return ON.test(words) || OFF.test(words) ? { op: 'equals', value: ON.test(words) } : undefined;

  const chosen = choiceTest(words, source);
  const comparison = partsOf(words, COMPARISONS);
  if (chosen) return chosen;
  if (comparison) return comparisonTest(comparison);
  if (FILLED.test(words)) return { op: 'isNotEmpty' };
  if (/^(?:empty|blank|missing|left (?:empty|blank))$/i.test(words)) return { op: 'isEmpty' };

  if (Array.isArray(options) || !words) return undefined;
  if (!kindTakes(input, 'step') && input !== 'rating') return { op: 'equals', value: inside(words) };
  return Number.isFinite(numberOf(words)) ? { op: 'equals', value: numberOf(words) } : undefined;
}

/** A condition holds one value, so `A or B` can be said only as "not C". */
function choiceTest(words: string, { field }: Source): Test | undefined {
  const choices = toChoices(field.options);
  const named = (entry: string) => byLabel(inside(entry), choices, ({ label }) => label);
  const answer = /^so$/i.test(words) ? 'yes' : words;
  const [choice, rival] = named(answer);
  if (choice && !rival)
    return { op: field.input === 'multiselect' ? 'contains' : 'equals', value: choice.value };

  const listed = entriesOf(words).map(named);
  const [left, another] = choices.filter((each) => !listed.flat().includes(each));
  const isSound = listed.length > 1 && listed.every(({ length }) => length === 1) && field.required;
  return isSound && left && !another && field.input !== 'multiselect'
    ? { op: 'notEquals', value: left.value }
    : undefined;
}

/** There is no "at least", so it becomes "more than" the whole number before. */
function comparisonTest({ value = '', least, most, above }: Parts): Test | undefined {
  const number = numberOf(value);
  const op = least || above ? 'greaterThan' : 'lessThan';
  if (least || most) return Number.isInteger(number) ? { op, value: number + (least ? -1 : 1) } : undefined;
  return { op, value: Number.isFinite(number) ? number : value };
}

function opposite({ op, value }: Test, { field }: Source): Test | undefined {
  if (isToggle(field.input)) return { op, value: !value };
  if (op === 'greaterThan' || op === 'lessThan')
    return comparisonTest({ value: String(value), [op === 'lessThan' ? 'least' : 'most']: op });
  const other = OPPOSITES[op];
  return other && { op: other, ...(value !== undefined && { value }) };
}
