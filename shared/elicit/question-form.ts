import { toChoices } from '../form/fields.ts';
import type { JsonObject } from '../json.ts';
import type { ViewDocument } from '../project/schema.ts';
import { fieldsOfSchema } from '../schema-form/form-of-schema.ts';
import { type DraftNode, withIds } from '../starters/draft.ts';

/** More choices than this are easier to find in a list than among buttons. */
const MOST_BUTTONS = 12;

/** A lone yes or no, or a lone choice: each option is a whole answer. */
export interface OneClick {
  label: string;
  help?: string;
  options: { label: string; content: JsonObject }[];
}

/** How to show a question's schema: as a form that sends to the tool `answer`, and as buttons if those are enough. */
export function questionForm(schema: JsonObject): { document: ViewDocument; oneClick?: OneClick } {
  // Every field was asked for, so none is folded away.
  const fields = fieldsOfSchema({ properties: {}, ...schema }).flatMap((node) =>
    node.type === 'More' ? (node.children ?? []) : node,
  );
  const form: DraftNode = { type: 'Form', props: { tool: 'answer' }, children: fields };
  const root = withIds({ type: 'Stack', props: {}, children: [form] }, new Set());
  return {
    document: { view: { id: 'question', kind: 'form', title: 'Question', root } },
    oneClick: oneClickOf(fields),
  };
}

function oneClickOf([only, ...others]: DraftNode[]): OneClick | undefined {
  if (only?.type !== 'Field' || others.length > 0) return undefined;
  const { name, label, help, input, json } = only.props;
  const answer = (label: string, value: unknown) => ({ label, content: { [name]: value } });
  if (input === 'checkbox') return { label, help, options: [answer('Yes', true), answer('No', false)] };

  const choices = input === 'select' || input === 'radio' ? toChoices(only.props.options) : [];
  const options = choices.map(({ label, value }) => answer(label, json ? JSON.parse(String(value)) : value));
  return options.length > 0 && options.length <= MOST_BUTTONS ? { label, help, options } : undefined;
}
