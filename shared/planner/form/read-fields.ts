import { entriesOf, isAside, isCourtesy, itemsOf, sentencesOf } from '../items.ts';
import { anyOf, bare, cut, has, isQuoted, split, without, wordCount } from '../phrase.ts';
import { atMost, type Remarks } from '../remarks.ts';
import { conditionOf } from './field-nodes.ts';
import { fieldPhrases, looksLikeField } from './field-phrases.ts';
import { fieldProps } from './field-props.ts';
import type { Source } from './read-condition.ts';
import { OPTIONAL, REQUIRED } from './read-details.ts';
import { type FieldWish, readField } from './read-field.ts';
import { groupOf } from './read-group.ts';
import { takeCondition } from './take-condition.ts';

/** The fields that a text names, and what it says about those that it does not. */
export interface FieldList {
  fields: FieldWish[];
  /** As in `without phone`. */
  unwanted: string[];
  /** Whether a field is required when nothing is said about it alone. */
  othersRequired?: boolean;
}

/** What a text is read among. */
interface Surroundings {
  /** The text of each step, which is read after it. */
  steps?: string[];
  /** The fields of the form that it adds to. */
  present?: Source[];
}

interface Reading {
  list: FieldList;
  remarks: Remarks;
  present: Source[];
  step?: number;
}

const MOST_FIELDS = 100;
const MOST_STEPS = 20;
/** A bare "if" is about one of the last few fields. */
const MOST_TESTED = 20;
const LONGEST_LABEL = 8;
const NEED = `${OPTIONAL}|${REQUIRED}`;
const FOR_ALL = anyOf(
  `(?:make )?(?:them )?(?:all|both|everything|every|the rest|(?:all |the )?others)(?: of them| else| other| the)?(?: fields?)?(?: are| is| should be| must be)? (?:${NEED})`,
);
const FOR_ALL_IN_BRACKETS = /\((?:all|both) (?:required|optional)\)/i;
const EXCEPT = /^,? ?(?:except(?: for)?|but|apart from) /i;
const RULE_FIRST = anyOf(NEED, '^', '(?:(?: fields?)?(?::| are)| fields(?= ))');
const BEFORE_RULE = new RegExp(
  `(?:,? (?:where|of which|but)| [-–—]) (?=[^,:]{1,200} (?:is|are) (?:${NEED})$)|,? (?:and )?(?=(?:${NEED}) fields[: ])`,
  'i',
);
const OTHER_BRACKETS =
  /(?<= )(?:\{[^{}\n"]{1,200}\}|<[^<>\n"]{1,100}[|,][^<>\n"]{1,100}>)(?![^"\n]{0,200}"(?:[ ,.]|$))/g;
const ASKS = /^(?:then )?(?:also )?(?:ask(?: them)?(?: for)?|show|add) /i;
const RULE_LAST = anyOf(`(?:(?:are|is|should be|must be) )?(?:${NEED})`, '', '$');

/** Reads fields from prose, a list or lines, with any statements about which are required. */
export function readFields(
  body: string,
  remarks: Remarks,
  { steps = [], present = [] }: Surroundings = {},
): FieldList {
  const list: FieldList = { fields: [], unwanted: [] };
  readText(body, { list, remarks, present });
  for (const [step, text] of steps.slice(0, MOST_STEPS).entries())
    readText(text, { list, remarks, present, step });
  return { ...list, fields: atMost(list.fields, MOST_FIELDS, 'fields', remarks) };
}

function readText(body: string, reading: Reading): void {
  const { list, remarks } = reading;
  const text = body
    .replace(FOR_ALL_IN_BRACKETS, (said) => `, ${said.slice(1, -1)}`)
    .replace(/\bnone (?:of them )?(?:is |are )?required\b/i, 'all optional')
    .replace(OTHER_BRACKETS, (list) => `(${list.slice(1, -1)})`);
  const sentences = sentencesOf(text).flatMap((sentence) => split(sentence, BEFORE_RULE));

  for (const sentence of withAnswers(atMost(sentences, MOST_FIELDS * 2, 'lines', remarks))) {
    const forAll = cut(sentence, FOR_ALL);
    if (forAll) list.othersRequired = isRequired(forAll.match);
    const excepted = forAll && cut(forAll.after, EXCEPT);

    const parts = forAll ? [forAll.before, excepted ? '' : forAll.after] : [sentence];
    for (const part of parts.filter((each) => !applyRule(each, reading)))
      addFields(atMost(fieldPhrases(part, has(body, /[\n;]/)), MOST_FIELDS, 'fields', remarks), reading);
    if (excepted) setRequired(excepted.after, !list.othersRequired, reading);
  }
}

/** A condition with no field of its own is about the fields after it, or else about the one before. */
function addFields(phrases: string[], reading: Reading): void {
  const { list, present, remarks } = reading;
  const isAbout = (when: string) => {
    const fields = fieldProps(list.fields.slice(-MOST_TESTED), { notes: [], unused: [] });
    return (
      conditionOf(when, [...present, ...fields.map((field) => ({ path: field.name, field }))]) !== undefined
    );
  };

  let pending: string | undefined;
  for (const [at, phrase] of phrases.entries()) {
    const { text, when } =
      list.fields.length < MOST_FIELDS ? takeCondition(bare(phrase), isAbout) : { text: phrase };
    const last = list.fields.at(-1);
    const leads = /^(?:but )?(?:if|when|unless) /i.test(bare(phrase));
    if (!when) addField(pending ? without(phrase, ASKS) : phrase, pending, reading);
    else if (text) addField(text, when, reading);
    else if (!last && !leads) remarks.unused.push(phrase);
    else if (last && (!leads || at === phrases.length - 1)) last.when = when;

    if (when && leads) pending = when;
    else if (!/^(?:if|when|unless) /i.test(phrases[0] ?? '')) pending = undefined;
  }
}

/** A plain list after a question holds its answers: `Favourite colour? red, green`. */
function withAnswers(sentences: string[]): string[] {
  const answers = (index: number) => {
    const entries = entriesOf(sentences[index] ?? '');
    const isPlain =
      entries.length > 1 && !entries.some((entry) => entry.includes('?') || looksLikeField(entry));
    return sentences[index - 1]?.endsWith('?') && isPlain;
  };
  return sentences.flatMap((sentence, index) => {
    if (answers(index)) return [];
    return answers(index + 1) ? `${sentence} (${sentences[index + 1]})` : sentence;
  });
}

/** Applies `name and email are required`, if it is such a statement. */
function applyRule(sentence: string, reading: Reading): boolean {
  const first = cut(sentence, RULE_FIRST);
  const last = cut(sentence, RULE_LAST);
  const rule = first ?? last;
  if (!rule) return false;

  const names = first?.after ?? rule.before.replace(/^(?:make|mark|only|but) /i, '');
  const allKnown = itemsOf(names).every(({ text }) => findField(text, reading.list));
  const isPlural = /^are /i.test(rule.match) && !has(names, /,/);
  if (!names || !(first || allKnown || isPlural)) return false;
  setRequired(names, isRequired(rule.match), reading);
  return true;
}

function setRequired(names: string, required: boolean, { list, step }: Reading): void {
  for (const { text } of itemsOf(names).slice(0, MOST_FIELDS)) {
    const known = findField(text, list);
    const field = known ?? { ...readField(text), step };
    field.required = required;
    if (!known && field.label) list.fields.push(field);
  }
}

function addField(phrase: string, when: string | undefined, reading: Reading): void {
  const { list, remarks, step } = reading;
  if (isCourtesy(bare(phrase))) return;
  const unwanted = cut(bare(phrase), /^(?:but )?(?:no|without) (?!of )/i);
  if (unwanted) {
    list.unwanted.push(readField(unwanted.after).label.toLowerCase());
    return;
  }

  const field = readField(phrase.replace(/^(?:make|only) (?=.{1,60}(?:required|optional)$)/i, ''));
  const isProse = wordCount(field.label) > LONGEST_LABEL && !phrase.includes('?') && !has(phrase, /"/);
  const isNameless = !/[\p{L}\d]/u.test(field.label) && !(field.label && isQuoted(phrase));
  if (isNameless || isProse || (isAside(phrase) && !phrase.includes('?'))) {
    remarks.unused.push(phrase);
    return;
  }

  for (const each of groupOf(field, list.fields.at(-1)) ?? [field]) {
    // Naming a field again says more about it.
    const known = list.fields.find(
      ({ label, group }) => label.toLowerCase() === each.label.toLowerCase() && group === each.group,
    );
    if (known) Object.assign(known, each, { label: known.label }, when && { when });
    else list.fields.push({ ...each, when, step });
  }
}

function findField(name: string, { fields }: FieldList): FieldWish | undefined {
  const wanted = bare(name)
    .toLowerCase()
    .replace(/ fields?$/, '');
  const labelled = (test: (label: string) => boolean) =>
    fields.find(({ label }) => test(label.toLowerCase()));
  return labelled((label) => label === wanted) ?? labelled((label) => label.split(' ').includes(wanted));
}

function isRequired(said: string): boolean {
  return !/optional|not /i.test(said);
}
