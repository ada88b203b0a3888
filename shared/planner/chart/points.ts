import { isMissing } from '../../table/parse-number.ts';
import { COMMA, entriesOf } from '../items.ts';
import { cut, has, inside, split, trimMarks, without } from '../phrase.ts';
import { type Amount, amountsIn } from './amount.ts';

/** A label with its value. Either may be missing. */
export interface Point {
  label: string;
  value: number | null;
  unit?: string;
  /** Words after the value, as in `Jan 120 visits`. */
  rest?: string;
}

const BETWEEN_POINTS = new RegExp(
  `(?:${COMMA})(?: and )?|[;|\\n]|(?<=[\\d%)km]) (?:and|vs\\.?|then|/) |(?<=[\\d%])\\. `,
  'i',
);
/** As in `Jan 1,5; Feb 2,5`. One alone is more likely a list of two. */
const DECIMAL_COMMA = /(?<=\p{L}:? -?\d{1,15}),(?=\d\d?%?(?:[;\n]|, |$))/gu;
const LINK_BEFORE = / (?:is|was|are|were|at|of|has|had|with|got)$/i;
const LINK_AFTER = /^(?:\p{L}{1,20} )??(?:in|on|for|from|during) /iu;

/** Reads `Jan 120`, `Jan: 120`, `Jan (120)`, `120 in Jan`, `40% rent`, a lone value or a lone label. */
export function readPoint(phrase: string): Point {
  const bracket = cut(phrase, /\(_*\)$/);
  const inBracket =
    bracket && amountsIn(inside(bracket.match)).find(({ before, after }) => !before && !after);
  if (inBracket) return { label: labelOf(bracket.before), value: inBracket.value, unit: inBracket.unit };

  const amount = valueAmong(amountsIn(phrase));
  if (!amount) {
    const gap = cut(phrase, / [^ ]{1,8}$/);
    return { label: labelOf(gap && isMissing(gap.match) ? gap.before : phrase), value: null };
  }

  const { value, unit, before, after } = amount;
  const label = labelOf(before);
  if (label) return { label, value, unit, rest: trimMarks(after) };
  return { label: labelOf(without(trimMarks(after), LINK_AFTER)), value, unit };
}

/** Reads the points of one series, in any usual notation. */
export function readPoints(typed: string): Point[] {
  const text = (typed.match(DECIMAL_COMMA)?.length ?? 0) > 1 ? typed.replace(DECIMAL_COMMA, '.') : typed;
  const paired = pairedLists(text);
  if (paired) return paired;

  const phrases = /^\d{1,3}(?:,\d{1,3}){2,}$/.test(text) ? text.split(',') : split(text, BETWEEN_POINTS);
  const points = phrases.flatMap((phrase) => runOn(phrase, phrases.length === 1)).map(readPoint);
  return points.filter(({ label, value }) => label || value !== null);
}

/** Labels often hold numbers too, as in `Week 1 20` or `120 in 2023`. */
function valueAmong(amounts: Amount[]): Amount | undefined {
  const [first] = amounts;
  if (first && !first.before && LINK_AFTER.test(first.after.trim())) return first;
  return (
    amounts.find(({ before }) => /[:=] ?$/.test(before.slice(-2))) ??
    amounts.find(({ unit }) => unit) ??
    amounts.at(-1)
  );
}

function labelOf(text: string): string {
  return inside(trimMarks(without(trimMarks(text), LINK_BEFORE)));
}

/** Points with nothing between them: `Jan 120 Feb 180`, `3 5 8`, or `40% rent and 60% food`. */
function runOn(phrase: string, isAlone: boolean): string[] {
  const halves = split(phrase, / and /i);
  if (halves.length > 1 && halves.every((half) => amountsIn(half).length > 0)) return halves;
  if (!isAlone) return [phrase];
  if (!has(phrase, /\p{L}{2}|[^\P{L}kmb]/iu)) return split(phrase, /(?<![:=]) /);
  if (amountsIn(phrase)[0]?.before === '') return split(phrase, /(?<!\bin|\bon|\bfor) (?=[$€£]?\d)/);
  return split(phrase, /(?<=(?:^|[ :=$€£-])[\d.,]{1,20}[%km]?) (?=\p{L}[^\d]{0,40}\d)/iu);
}

/** Labels and values as two lists: `labels A, B values 1, 2` or `1, 2 for A, B`. */
function pairedLists(text: string): Point[] | undefined {
  const opened = without(text, /^(?:the )?(?:labels|categories|values|data|x|y)\b[:=]?/i);
  const parts =
    cut(opened, /(?:\b(?:and|with) )?(?:\bthe )?\b(?:labels|label+ed|categories|values|y(?=[:=]))\b[:=]?/i) ??
    cut(opened, / (?:for|over|across) |[:=\n]/i);
  if (!parts || (!/\p{L}/u.test(parts.match) && has(parts.after, /:/))) return undefined;

  const [first = [], second = []] = [parts.before, parts.after].map((list) =>
    entriesOf(inside(trimMarks(list))),
  );
  const isValues = (list: string[]) => list.length > 1 && list.every((entry) => !readPoint(entry).label);
  const valuesFirst =
    isValues(first) && (!isValues(second) || /label|categ|for|over|across/i.test(parts.match));
  const [labels, values] = valuesFirst ? [second, first] : [first, second];
  if (!isValues(values) || labels.length < 2) return undefined;

  return Array.from({ length: Math.max(labels.length, values.length) }, (_, index) => ({
    ...readPoint(values[index] ?? ''),
    label: labels[index] ?? '',
  }));
}

/** Whether a label names a month, weekday, quarter or year. */
export function isPeriod(label: string): boolean {
  return /^(?:(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:\w*(?:ary|ch|il|ust|ber)|[eyt])?|(?:mon|tue|wed|thu|fri|sat|sun)(?:\w*day)?|q[1-4]|(?:week|day) \d+|\d{4}(?:-\d\d){0,2})\b/i.test(
    label,
  );
}
