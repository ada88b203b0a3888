import type { DraftNode, DraftView } from '../../starters/draft.ts';
import type { Table } from '../../table/read-table.ts';
import { itemsOf } from '../items.ts';
import { anyOf, cut, has, without } from '../phrase.ts';
import { inProse, type Remarks } from '../remarks.ts';
import { type Outline, outlineOf, type Request, titleOf } from '../request.ts';
import { fieldsOfTable } from '../table/fields-of-table.ts';
import { formParts } from './field-nodes.ts';
import { looksLikeField } from './field-phrases.ts';
import { layOut } from './form-layout.ts';
import { type FormSettings, takeSettings } from './form-settings.ts';
import type { FieldWish } from './read-field.ts';
import { type FieldList, readFields } from './read-fields.ts';
import { stepOutline } from './read-steps.ts';
import { usualFields } from './usual-fields.ts';

const COMMONEST_FIELDS = 'name, email, notes';
const LETS_PEOPLE =
  /^(?:let|allow) \w+ (?:to )?(?:submit|send|file|fill (?:in|out)|(?=book|report|request|register|apply|order))(?: an?)? ?/i;

/** A form of the fields named. With none named, those of the table, or else those usual for its purpose. */
export function planForm(
  request: Request,
  table: Table | undefined,
  remarks: Remarks,
): DraftView | undefined {
  const { text, settings } = takeSettings(request.text.replace(/^(\w+(?: \w+)?) from(?= with )/i, '$1 form'));
  const { head, body } = formOutline(without(text, LETS_PEOPLE));
  const outline = stepOutline(body, settings.steps !== undefined);
  const list = readFields(outline?.lead ?? body, remarks, { steps: outline?.steps.map((step) => step.body) });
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
  const parts = formParts(withRequired(fields, list, remarks), remarks);
  const titles = outline?.steps.map((step) => step.title);
  return formView(title, layOut(parts, { ...settings, titles }, remarks), settings);
}

/** Whether text with no word for a form still reads as one: `ask for name and email`. */
export function readsAsForm(text: string): boolean {
  const items = itemsOf(text.slice(0, 1000).replaceAll('\n', ', '));
  const usual = items.filter(
    (item) => !/\d/.test(item.text) && looksLikeField(item.text.replace(/^an? |[:(]/gi, '')),
  );
  return (
    (usual.length > 1 && usual.length * 2 >= items.length) ||
    (usual.length > 0 &&
      (has(
        text,
        /^(?:ask|collect)\b|\bwizard\b|\bstep 1\b|^(?:\w+ ){1,3}(?:request|application|ticket)(?::| [-–—]| with) /i,
      ) ||
        has(text, LETS_PEOPLE))) ||
    has(text, /^(?:collect (?:names|emails)|contact us|bug report|job application|support ticket)\b/i)
  );
}

function formView(
  title: string,
  children: DraftNode[],
  { submitText = 'Submit', successText, description }: FormSettings,
): DraftView {
  const form: DraftNode = {
    type: 'Form',
    props: { submitText, ...(successText && { successText }) },
    children,
  };
  return {
    kind: 'form',
    title,
    root: { type: 'Page', props: description ? { description } : {}, children: [form] },
  };
}

/** Fields may follow with no "with": `form for name and email`, or with no head at all. */
function formOutline(text: string): Outline {
  const outline = outlineOf(text);
  const noun = cut(outline.head, anyOf('form|survey|questionnaire'));
  if (!noun) {
    const isList =
      has(outline.head, /^(?:ask|collect|step 1)\b/i) ||
      (looksLikeField(outline.head) && !usualFields(outline.head));
    const purpose = cut(text, / for (?:my|our) (?=[^,]{1,40}$)/i);
    return isList ? { head: purpose?.after ?? '', body: purpose?.before ?? text } : outline;
  }

  const first = itemsOf(without(noun.after, /^(?:for|of) (?:an? |the )?/i))[0]?.text ?? '';
  const continues = has(text.slice(outline.head.length), /^(?:,|$)/);
  if (!continues || !looksLikeField(first) || usualFields(first) || has(first, /^(?:to|about) /i))
    return outline;
  const head = `${noun.before} ${noun.match}`.trim();
  return { head, body: text.slice(head.length).trim() };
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
