import { bindingsIn } from '../bindings/resolve.ts';
import { kindTakes } from '../catalog/forms.ts';
import { fieldIssues } from '../form/field-issues.ts';
import { optionJson } from '../form/json-text.ts';
import { readField } from '../form/read-field.ts';
import { isBlank, toText } from '../json.ts';
import { LIMITS } from '../limits.ts';
import type { PropsOf } from '../project/schema.ts';
import { type Choices, choicesOf } from './choices.ts';
import type { Shape } from './merge-shapes.ts';
import { countOf, numberRules } from './number-rules.ts';
import { textRules } from './text-rules.ts';
import { inertText } from './words.ts';

type Field = PropsOf<'Field'>;

/** What any input takes from its property. */
export type Heading = Pick<Field, 'name' | 'label' | 'help' | 'details' | 'nullable' | 'sendAs' | 'required'>;

/** The field for a choice, a string or a number. Undefined for anything else. */
export function plainField(heading: Heading, shapes: Shape[]): Field | undefined {
  const choices = choicesOf(shapes);
  if (choices) {
    const isYesOrNo = choices.options.map(({ value }) => value).join() === 'true,false';
    return { ...heading, input: isYesOrNo ? 'radio' : 'select', ...choices };
  }

  const [shape, ...others] = shapes;
  if (!shape || others.length > 0) return undefined;
  if (shape.type === 'number' || shape.type === 'integer')
    return soundOrNothing({ ...heading, ...numberRules(shape.type, shape.keywords) });
  if (shape.type !== 'string') return undefined;

  const { sendEmpty, ...rules } = textRules(heading.name, shape.keywords);
  return soundOrNothing({ ...heading, ...rules, sendEmpty: heading.required && sendEmpty });
}

/** The field for a list whose items are all among some choices. */
export function multiselectField(heading: Heading, choices: Choices, { keywords }: Shape): Field | undefined {
  const [min, max] = [countOf(keywords.minItems), countOf(keywords.maxItems)];
  const sendEmpty = (heading.required && !min) || undefined;
  return soundOrNothing({ ...heading, input: 'multiselect', ...choices, min, max, sendEmpty });
}

/** The last resort: a JSON editor. */
export function jsonField(heading: Heading, shapes: Shape[]): Field {
  const json = (['object', 'array'] as const).find(
    (type) => shapes[0] && shapes.every((shape) => shape.type === type),
  );
  const placeholder = { object: '{"key": "value"}', array: '["a", "b"]', any: 'Text, or any JSON' }[
    json ?? 'any'
  ];
  return { ...heading, input: 'textarea', json: json ?? 'any', placeholder };
}

/** Limits that contradict each other would keep the whole view from shipping. */
function soundOrNothing(field: Field): Field | undefined {
  return fieldIssues(field).length === 0 ? field : undefined;
}

/** A field with the schema's default, filled in or else as a hint. One that the field would refuse is dropped. */
export function withDefault(field: Field, usual: unknown, prefills: boolean): Field {
  if (isBlank(usual) || bindingsIn(usual).length > 0 || toText(usual).length > LIMITS.textLength / 4)
    return field;
  const entered = enteredDefault(field, usual);
  // No pattern may run here, where nothing could stop it.
  if (readField({ ...field, pattern: undefined }, entered).value === undefined) return field;

  if (prefills) return { ...field, default: entered };
  const hint = inertText(`Default: ${toText(usual)}`, 100);
  return kindTakes(field.input, 'placeholder') ? { ...field, placeholder: hint } : field;
}

function enteredDefault({ json, input }: Field, usual: unknown): Field['default'] {
  const plain = (value: unknown) =>
    json ? optionJson(value) : typeof value === 'number' ? value : toText(value);
  return input === 'multiselect' ? [usual].flat().map(plain) : plain(usual);
}
