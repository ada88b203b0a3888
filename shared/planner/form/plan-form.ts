import type { DraftView } from '../../starters/draft.ts';
import { formDraft } from '../../starters/drafts.ts';
import type { Table } from '../../table/read-table.ts';
import { itemsOf } from '../items.ts';
import { anyOf, cut, has, toLabel, trimMarks, without } from '../phrase.ts';
import { inProse, type Remarks } from '../remarks.ts';
import { type Outline, outlineOf, type Request, titleOf } from '../request.ts';
import { fieldsOfTable } from '../table/fields-of-table.ts';
import { looksLikeField } from './field-phrases.ts';
import { fieldProps } from './field-props.ts';
import type { FieldWish } from './read-field.ts';
import { type FieldList, readFields } from './read-fields.ts';
import { usualFields } from './usual-fields.ts';

const COMMONEST_FIELDS = 'name, email, notes';
const BUTTON = '(?:(?:submit |send )?button(?: text| label)?|submit(?: text| label)?)';
const SAYING =
  '(?:(?:that |which |should )?(?:says?|saying|reads?|reading)|label+ed|called|named|with (?:the )?(?:text|label)|should be|is)';
const LEAD = '(?:with )?(?:an? |the )?';
const BUTTON_THEN_TEXT = new RegExp(`(?<!radio )\\b${LEAD}${BUTTON}(?: ${SAYING}:? |: ?| (?=["(]))`, 'i');
const TEXT_THEN_BUTTON = new RegExp(
  `(?:\\b(?:an?|the) )?"_*" ${BUTTON}|\\b(?:an? |the )(?!radio)\\w{1,20}(?: (?!radio)\\w{1,20})? button\\b|\\bsubmit button\\b`,
  'i',
);

/** A form of the fields named. With none named, those of the table, or else those usual for its purpose. */
export function planForm(
  request: Request,
  table: Table | undefined,
  remarks: Remarks,
): DraftView | undefined {
  const { text, submitText } = takeSubmitText(request.text);
  const { head, body } = formOutline(text);
  const list = readFields(body, remarks);
  const title = request.title ?? (titleOf(head) || 'Form');

  const named = table ? fieldsOfTable(table, list.fields, remarks) : list.fields;
  const offered = named.length > 0 ? named : assumedFields(`${head} ${title}`, !body, remarks);
  const fields = offered.filter(({ label }) => !list.unwanted.includes(label.toLowerCase()));
  if (fields.length === 0) return undefined;

  if (named.length === 0) {
    remarks.notes.push(
      `No fields were named, so these are assumed: ${inProse(fields.map(({ label }) => label))}.`,
    );
  }
  return formDraft(title, fieldProps(withRequired(fields, list, remarks), remarks), submitText);
}

/** Whether text with no word for a form still reads as one: `ask for name and email`. */
export function readsAsForm(text: string): boolean {
  const items = itemsOf(text.slice(0, 1000).replaceAll('\n', ', '));
  const usual = items.filter(
    (item) => !/\d/.test(item.text) && looksLikeField(item.text.replace(/^an? |[:(]/gi, '')),
  );
  return (
    (usual.length > 1 && usual.length * 2 >= items.length) ||
    (usual.length > 0 && has(text, /^(?:ask|collect)\b/i)) ||
    has(text, /^(?:contact us|bug report|job application|support ticket)\b/i)
  );
}

/** Fields may follow with no "with": `form for name and email`, or with no head at all. */
function formOutline(text: string): Outline {
  const outline = outlineOf(text);
  const noun = cut(outline.head, anyOf('form|survey|questionnaire'));
  if (!noun) {
    const isList =
      has(outline.head, /^(?:ask|collect)\b/i) ||
      (looksLikeField(outline.head) && !usualFields(outline.head));
    return isList ? { head: '', body: text } : outline;
  }

  const first = itemsOf(without(noun.after, /^(?:for|of) (?:an? |the )?/i))[0]?.text ?? '';
  const continues = has(text.slice(outline.head.length), /^(?:,|$)/);
  if (!continues || !looksLikeField(first) || usualFields(first) || has(first, /^(?:to|about) /i))
    return outline;
  const head = `${noun.before} ${noun.match}`.trim();
  return { head, body: text.slice(head.length).trim() };
}

function takeSubmitText(text: string): { text: string; submitText?: string } {
  const before = cut(text, BUTTON_THEN_TEXT);
  if (before) {
    const end = cut(before.after, /(?<=^["(]_*[")])|[,;.\n]| and |$/);
    const submitText = toLabel((end?.before ?? '').replace(/^\((.*)\)$/, '$1')).trim() || undefined;
    return { text: rejoin(before.before, end?.after ?? ''), submitText };
  }

  const after = cut(text, TEXT_THEN_BUTTON);
  if (!after) return { text };
  const words = without(without(after.match, /(?<=" )submit button$| button$/i), /^(?:an?|the) /i);
  return { text: rejoin(after.before, after.after), submitText: toLabel(words).trim() || undefined };
}

function rejoin(before: string, after: string): string {
  return trimMarks(`${trimMarks(without(before, / (?:and|with)$/i))}, ${trimMarks(after)}`);
}

/** Any form can start from the commonest fields, unless others were asked for and not understood. */
function assumedFields(purpose: string, isBare: boolean, remarks: Remarks): FieldWish[] {
  return readFields(usualFields(purpose) ?? (isBare ? COMMONEST_FIELDS : ''), remarks).fields;
}

/** Calling only some fields optional says that the others are not. */
function withRequired(fields: FieldWish[], { othersRequired }: FieldList, remarks: Remarks): FieldWish[] {
  const said = new Set(fields.map(({ required }) => required));
  const implied = othersRequired === undefined && said.has(false) && said.has(undefined) && !said.has(true);
  if (implied) remarks.notes.push('The fields that are not called optional are required.');
  return fields.map((field) => ({ ...field, required: field.required ?? othersRequired ?? implied }));
}
