import { formatOf } from '../../dashboard/measuring.ts';
import type { Profile } from '../../dashboard/profile.ts';
import type { Where } from '../../query/where.ts';
import { amountsIn } from '../chart/amount.ts';
import type { Value } from './cell-values.ts';
import type { Mention } from './mentions.ts';
import { claim, find, type Sentence, type Span, textOf, wording } from './sentence.ts';
import { hasFewValues, isTime } from './source.ts';

/** A test of a number, before it is known which column it is of. */
export interface Comparison extends Span {
  tests: [op: Where['op'], amount: string][];
}

/** The tests that a request makes, and its mentions without those that only say what is tested. */
export interface Conditions {
  where: Where[];
  mentions: Mention[];
}

const AMOUNT = '(-?[$€£]?\\d[\\d,.]*(?:%|k|m|bn?)?(?: (?:thousand|million|billion|percent|dollars|euros))?)';
const BETWEEN = wording(`(?:between|from) ${AMOUNT} (?:and|to) ${AMOUNT}`);
const COMPARISONS: [Where['op'], RegExp][] = [
  [
    'atLeast',
    wording(
      `(?:at least|>=|no less than) ${AMOUNT}`,
      `${AMOUNT} (?:or|and) (?:more|over|above|higher|up|older)`,
    ),
  ],
  [
    'atMost',
    wording(
      `(?:at most|<=|up to|no more than) ${AMOUNT}`,
      `${AMOUNT} (?:or|and) (?:less|fewer|under|below|lower|younger)`,
    ),
  ],
  [
    'greaterThan',
    wording(
      `(?:over|above|exceeds?|exceeding|>|(?:more|greater|higher|larger|bigger) than) ${AMOUNT}`,
      `(?<=(?:older|heavier|taller|longer|faster) )than ${AMOUNT}`,
    ),
  ],
  [
    'lessThan',
    wording(
      `(?:under|below|<|(?:less|fewer|lower|smaller) than) ${AMOUNT}`,
      `(?<=(?:younger|lighter|shorter|slower|cheaper) )than ${AMOUNT}`,
    ),
  ],
  ['notEquals', wording(`(?:!=|is not) ${AMOUNT}`)],
  [
    'equals',
    wording(`(?:=|is|equals|equal to|exactly) ${AMOUNT}`, `(?<=(?:with|have|has|having) )${AMOUNT}`),
  ],
];
const INTO_CONDITION =
  /(?:^| )(?:where|when|with|whose|if|having|has|have|had|for|only|in|and|but)(?: (?:an?|the|their))?$/;
const NEGATION =
  /(?:^| )(?:not|non|!=|except|excluding|exclude|without|outside|other than|apart from)(?: (?:in|for|of|from))?(?: the)?$/;
const LINK = /^(?:(?:is|are|was|of|=|!=|:|equals|not|in|\()(?: |$))*$/;
const YES = /^(?:true|yes|y)$/i;

/** Claims "over 100" and "between 5 and 10". They go before other cues, which have "least" and "over" too. */
export function takeComparisons(sentence: Sentence): Comparison[] {
  const read = (pattern: RegExp, tests: (amounts: string[]) => Comparison['tests']) =>
    find(sentence, pattern).map(({ start, end, parts }) => {
      claim(sentence, { start, end });
      return { start, end, tests: tests(parts.filter((part) => part !== undefined)) };
    });
  return [
    ...read(BETWEEN, (amounts) => amounts.map((amount, at) => [at ? 'atMost' : 'atLeast', amount])),
    ...COMPARISONS.flatMap(([op, pattern]) =>
      read(pattern, (amounts) => amounts.map((amount) => [op, amount])),
    ),
  ];
}

/** Gives each comparison the column beside it, or else the measure before it. One with neither is left unclaimed. */
export function testNumbers(sentence: Sentence, comparisons: Comparison[], mentions: Mention[]): Conditions {
  const numbers = mentions.flatMap((mention) => {
    const column = mention.choices.find(({ type }) => type === 'number');
    return column ? { mention, column } : [];
  });
  const spent = new Set<Mention>();

  const where = comparisons.flatMap(({ start, end, tests }) => {
    const before = numbers.find(
      ({ mention }) => mention.end <= start && LINK.test(textOf(sentence, mention.end, start)),
    );
    const after = numbers.find(({ mention }) => mention.start === end);
    const measures = numbers.filter(({ column }) => !isTime(column) && tests[0]?.[0] !== 'equals');
    const own = after ?? before ?? measures.findLast(({ mention }) => mention.end <= start) ?? measures[0];
    const values = tests.map(([, amount]) => own && valueFor(amount, own.column));
    if (!own || values.includes(undefined)) {
      sentence.claimed.fill(false, start, end);
      return [];
    }

    const opens = INTO_CONDITION.test(textOf(sentence, own.mention.start - 2, own.mention.start));
    const isComparative = textOf(sentence, start, start + 1) === 'than';
    if (own === after || (own === before && (opens || isComparative))) spent.add(own.mention);
    return tests.map(([op], at) => ({ column: own.column.name, op, value: values[at] }));
  });
  return { where, mentions: mentions.filter((mention) => !spent.has(mention)) };
}

/** One test for the values of each column. Several values are there to be compared, so they also name their column. */
export function testValues(sentence: Sentence, values: Value[], mentions: Mention[]): Conditions {
  const inOrder = values.toSorted((a, b) => a.start - b.start);
  const where: Where[] = [];
  let kept = mentions;

  for (const column of new Set(inOrder.map((value) => value.column))) {
    const own = inOrder.filter((value) => value.column === column);
    const span = { start: own[0]?.start ?? 0, end: own.at(-1)?.end ?? 0 };
    const label = kept.find(
      (mention) => mention.choices.includes(column) && isLabelOf(span, mention, sentence),
    );
    const isNegated =
      takeNegation(sentence, span.start) || (label !== undefined && takeNegation(sentence, label.start));

    const texts = [...new Set(own.map(({ value }) => value))];
    where.push({
      column: column.name,
      op: isNegated ? 'notEquals' : 'equals',
      value: texts.length > 1 ? texts : texts[0],
    });
    kept = kept.filter((mention) => mention !== label);
    if (texts.length > 1 && !isNegated)
      kept.push({ ...span, column, choices: [column], isExact: true, isVague: false });
  }
  return { where, mentions: kept };
}

/** A column of yes and no is tested by its name alone: "only remote", "excluding returned". */
export function testFlags(sentence: Sentence, mentions: Mention[]): Conditions {
  const flags = mentions.flatMap((mention) => {
    const { column, start, end } = mention;
    const yes =
      hasFewValues(column) && column.values.length <= 2
        ? column.values.find((value) => YES.test(String(value)))
        : undefined;
    if (yes === undefined) return [];

    const isNegated = takeNegation(sentence, start);
    const previous = textOf(sentence, start - 1, start);
    const isAsked =
      /^(?:only|where|are|were|many)$/.test(previous) ||
      (/^(?:for|among|of)$/.test(previous) && mentions.length > 1) ||
      textOf(sentence, end, end + 1) === 'only';
    const test: Where = { column: column.name, op: isNegated ? 'notEquals' : 'equals', value: yes };
    return isNegated || isAsked ? { mention, test } : [];
  });
  return {
    where: flags.map(({ test }) => test),
    mentions: mentions.filter((mention) => !flags.some((flag) => flag.mention === mention)),
  };
}

/** As "city" is in "where city is Oslo", and "team" in "the Red team". In "by city in Norway" it is not. */
function isLabelOf(values: Span, { start, end }: Mention, sentence: Sentence): boolean {
  const isGrouped = /^(?:by|per|each)$/.test(textOf(sentence, start - 1, start));
  return (
    start === values.end ||
    (end <= values.start && !isGrouped && LINK.test(textOf(sentence, end, values.start)))
  );
}

function takeNegation(sentence: Sentence, at: number): boolean {
  const said = NEGATION.exec(textOf(sentence, at - 4, at))?.[0].trim();
  if (said) claim(sentence, { start: at - said.split(' ').length, end: at });
  return Boolean(said);
}

/** A share is stored as 0.25, and other columns hold 25 for 25%. */
function valueFor(text: string, column: Profile): number | undefined {
  const [amount] = amountsIn(text);
  if (!amount) return undefined;
  const holdsShares = formatOf(column).format === 'percent';
  const scale = amount.unit === '%' ? (holdsShares ? 1 : 100) : holdsShares && amount.value > 1 ? 0.01 : 1;
  return Number((amount.value * scale).toPrecision(15));
}
