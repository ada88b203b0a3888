import { entriesOf, isAside, isCourtesy, itemsOf, sentencesOf } from '../items.ts';
import { anyOf, bare, cut, has, isQuoted, wordCount } from '../phrase.ts';
import { atMost, type Remarks } from '../remarks.ts';
import { fieldPhrases, looksLikeField } from './field-phrases.ts';
import { type FieldWish, OPTIONAL, REQUIRED, readField } from './read-field.ts';

/** The fields that a text names, and what it says about those that it does not. */
export interface FieldList {
  fields: FieldWish[];
  /** As in `without phone`. */
  unwanted: string[];
  /** Whether a field is required when nothing is said about it alone. */
  othersRequired?: boolean;
}

const MOST_FIELDS = 100;
const LONGEST_LABEL = 8;
const NEED = `${OPTIONAL}|${REQUIRED}`;
const FOR_ALL = anyOf(
  `(?:make )?(?:them )?(?:all|both|everything|every|the rest|(?:all |the )?others)(?: of them| else| other| the)?(?: fields?)?(?: are| is| should be| must be)? (?:${NEED})`,
);
const FOR_ALL_IN_BRACKETS = /\((?:all|both) (?:required|optional)\)/i;
const EXCEPT = /^,? ?(?:except(?: for)?|but|apart from) /i;
const RULE_FIRST = anyOf(NEED, '^', '(?: fields?)?(?::| are)');
const RULE_LAST = anyOf(`(?:(?:are|is|should be|must be) )?(?:${NEED})`, '', '$');

/** Reads fields from prose, a list or lines, with any statements about which are required. */
export function readFields(body: string, remarks: Remarks): FieldList {
  const list: FieldList = { fields: [], unwanted: [] };
  const text = body.replace(FOR_ALL_IN_BRACKETS, (said) => `, ${said.slice(1, -1)}`);
  const sentences = withAnswers(atMost(sentencesOf(text), MOST_FIELDS * 2, 'lines', remarks));

  for (const sentence of sentences) {
    const forAll = cut(sentence, FOR_ALL);
    if (forAll) list.othersRequired = isRequired(forAll.match);
    const excepted = forAll && cut(forAll.after, EXCEPT);

    const parts = forAll ? [forAll.before, excepted ? '' : forAll.after] : [sentence];
    for (const part of parts.filter((each) => !applyRule(each, list))) {
      const phrases = fieldPhrases(part, has(body, /[\n;]/));
      for (const phrase of atMost(phrases, MOST_FIELDS, 'fields', remarks)) addField(phrase, list, remarks);
    }
    if (excepted) setRequired(excepted.after, !list.othersRequired, list);
  }
  return { ...list, fields: atMost(list.fields, MOST_FIELDS, 'fields', remarks) };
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
function applyRule(sentence: string, list: FieldList): boolean {
  const first = cut(sentence, RULE_FIRST);
  const last = cut(sentence, RULE_LAST);
  const rule = first ?? last;
  if (!rule) return false;

  const names = first?.after ?? rule.before.replace(/^(?:make|mark|only|but) /i, '');
  const allKnown = itemsOf(names).every(({ text }) => findField(text, list));
  const isPlural = /^are /i.test(rule.match) && !has(names, /,/);
  if (!names || !(first || allKnown || isPlural)) return false;
  setRequired(names, isRequired(rule.match), list);
  return true;
}

function setRequired(names: string, required: boolean, list: FieldList): void {
  for (const { text } of itemsOf(names).slice(0, MOST_FIELDS)) {
    const known = findField(text, list);
    const field = known ?? readField(text);
    field.required = required;
    if (!known && field.label) list.fields.push(field);
  }
}

function addField(phrase: string, list: FieldList, remarks: Remarks): void {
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

  // Naming a field again says more about it.
  const known = list.fields.find(({ label }) => label.toLowerCase() === field.label.toLowerCase());
  if (known) Object.assign(known, field, { label: known.label });
  else list.fields.push(field);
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
