import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { actions } from './actions.ts';
import { component } from './entry.ts';
import { binding, keyName, longText, options, text, toolArguments, toolName } from './prop-types.ts';

/** The five common kinds come first. */
export const INPUT_KINDS = [
  'text',
  'email',
  'number',
  'select',
  'textarea',
  'integer',
  'url',
  'tel',
  'password',
  'date',
  'datetime',
  'checkbox',
  'switch',
  'radio',
  'multiselect',
  'slider',
  'rating',
] as const;

export type InputKind = (typeof INPUT_KINDS)[number];

const WORDS: InputKind[] = ['text', 'textarea', 'email', 'url', 'tel', 'password'];
const NUMBERS: InputKind[] = ['number', 'integer', 'slider'];
const CHOICES: InputKind[] = ['select', 'radio', 'multiselect'];
const RANGES: InputKind[] = [...NUMBERS, 'date', 'datetime', 'multiselect'];

/** The kinds that each prop means something for. A prop that is not listed suits all. */
const KINDS_WITH: Record<string, InputKind[]> = {
  placeholder: [...WORDS, 'number', 'integer', 'select'],
  options: CHOICES,
  tool: CHOICES,
  arguments: CHOICES,
  listPath: CHOICES,
  valueKey: CHOICES,
  labelKey: CHOICES,
  min: RANGES,
  max: [...RANGES, 'rating'],
  step: NUMBERS,
  minLength: WORDS,
  maxLength: WORDS,
  pattern: WORDS,
  json: ['text', 'textarea', ...CHOICES],
  sendEmpty: ['text', 'textarea', 'multiselect'],
  exclusive: ['number'],
  zoned: ['datetime'],
};

/** Whether a prop of a field means anything for its kind of input. */
export function kindTakes(input: InputKind, prop: string): boolean {
  return KINDS_WITH[prop]?.includes(input) ?? true;
}

const limit = z.union([z.number(), text]).optional();
const length = z.int().min(0).optional();
const help = text.optional().describe('A line that explains what to enter.');

/** A field's help, default and rules, which the generate-form config takes too. */
export const fieldRules = {
  help,
  default: z
    .union([text, z.number(), z.boolean(), z.array(z.union([text, z.number()])).max(LIMITS.options)])
    .optional()
    .describe('The value that it starts with. May be a binding.'),
  min: limit.meta({ title: 'Minimum', description: 'A number, a date, or the fewest choices.' }),
  max: limit.meta({ title: 'Maximum', description: 'A number, a date, or the most choices or stars.' }),
  step: z.number().positive().optional().describe('Values go up by this much, from the minimum.'),
  minLength: length.meta({ title: 'Fewest characters' }),
  maxLength: length.meta({ title: 'Most characters' }),
  pattern: text.optional().describe('A regular expression that the whole value must match.'),
  message: text.optional().meta({ title: 'Error message', description: 'Replaces the built-in messages.' }),
};

/** What fields, groups and rows share, so that a form can send any JSON. */
const exactProps = {
  details: longText.optional().describe('Folded away under the help.'),
  nullable: z.boolean().optional().describe('Offers to send null.'),
  sendAs: z
    .enum(['nothing', 'whole', 'keys'])
    .optional()
    .describe('Not under its name: not at all, as its whole row or group, or as keys beside the others.'),
};

const sendEmpty = z.boolean().optional().describe('Left blank, it is sent empty.');
const startingValue = z.unknown().optional().describe('What it starts with, as it would be sent.');

const Form = component({
  group: 'Forms',
  help: 'Collects its fields and sends them to a tool.',
  props: z.strictObject({
    tool: toolName.optional().describe('The tool that receives the values.'),
    submitText: text.optional(),
    successText: text.optional().describe('Shown once the tool has accepted the values.'),
    confirm: text.optional().meta({ title: 'Ask first', description: 'A question to confirm.' }),
    showsResult: z.boolean().optional().describe("Keeps what was entered, and replaces the view's result."),
    record: binding.optional().meta({
      title: 'Record to edit',
      description: 'Such as {{item}}. It fills the fields, and its id is sent with them.',
    }),
    arguments: toolArguments
      .optional()
      .meta({ title: 'Also send', description: 'Values beside the fields.' }),
    actions: actions.optional().meta({
      title: 'After success',
      description: "They read the tool's result as state.<name>Result, such as {{state.formResult}}.",
    }),
    name: keyName.optional().describe('Where the values live: state.<name>. "form" by default.'),
  }),
  defaults: { submitText: 'Submit' },
  starter: [{ type: 'Field', props: { label: 'Name', name: 'name', input: 'text', required: true } }],
  children: 'any',
  outside: 'Form',
});

const fieldProps = z.strictObject({
  label: text,
  name: keyName.describe('The key of its value in the submission.'),
  input: z.enum(INPUT_KINDS).meta({ title: 'Type' }),
  placeholder: text.optional(),
  required: z.boolean().optional(),
  options: z
    .union([options, binding])
    .optional()
    .meta({ control: 'options', description: 'The choices, or a binding to a list.' }),
  tool: toolName.optional().meta({ title: 'Options from a tool', description: 'A tool that only reads.' }),
  arguments: toolArguments.optional(),
  listPath: text.optional().meta({
    title: 'List in the result',
    description: 'A path such as records. The first list by default.',
  }),
  valueKey: text.optional().meta({ title: 'Value key', description: 'By default value, id, code or name.' }),
  labelKey: text.optional().meta({ title: 'Label key', description: 'By default label, name or title.' }),
  ...fieldRules,
  ...exactProps,
  sendEmpty,
  json: z
    .enum(['any', 'object', 'array'])
    .optional()
    .meta({ title: 'Read as JSON', description: 'Its text or option is parsed, and must be of this type.' }),
  exclusive: z.enum(['min', 'max', 'both']).optional().describe('The limits that are themselves refused.'),
  zoned: z.boolean().optional().describe('Sends the time with its zone.'),
});

type FieldProps = z.infer<typeof fieldProps>;

function preset(name: string, help: string, input: InputKind, label: string, rest?: Partial<FieldProps>) {
  return { name, help, props: { label, name: label.toLowerCase().replaceAll(' ', '_'), input, ...rest } };
}

const SENDING = ['nullable', 'sendEmpty', 'sendAs'];

const Field = component({
  group: 'Forms',
  help: 'One input of a form.',
  props: fieldProps,
  defaults: { label: 'Question', name: 'question', input: 'text' },
  presets: [
    preset('Text field', 'A line of text.', 'text', 'Question'),
    preset('Email field', 'An email address.', 'email', 'Email'),
    preset('Number field', 'Any number.', 'number', 'Amount'),
    preset('Select', 'One choice from a drop-down list.', 'select', 'Choice', {
      options: ['Option 1', 'Option 2'],
    }),
    preset('Textarea', 'Several lines of text.', 'textarea', 'Details'),
    preset('Integer field', 'A whole number.', 'integer', 'Quantity', { min: 0 }),
    preset('URL field', 'A web address.', 'url', 'Website', { placeholder: 'https://example.com' }),
    preset('Phone field', 'A telephone number.', 'tel', 'Phone'),
    preset('Password field', 'Text that is hidden as it is typed.', 'password', 'Password'),
    preset('Date field', 'A day, from a calendar.', 'date', 'Date'),
    preset('Date and time field', 'A day and a time of day.', 'datetime', 'Starts at'),
    preset('Checkbox', 'Yes or no. If required, it must be ticked.', 'checkbox', 'I agree'),
    preset('Switch', 'On or off.', 'switch', 'Send me updates'),
    preset('Radio buttons', 'One choice, with all in sight.', 'radio', 'Priority', {
      options: ['Low', 'Medium', 'High'],
    }),
    preset('Multi-select', 'Any number of choices.', 'multiselect', 'Topics', {
      options: ['Product', 'Design', 'Engineering'],
    }),
    preset('Slider', 'A number in a range.', 'slider', 'Level', { min: 0, max: 100, default: 50 }),
    preset('Rating', 'One to five stars.', 'rating', 'Rating'),
  ],
  rules: [
    'min',
    'max',
    'exclusive',
    'step',
    'minLength',
    'maxLength',
    'pattern',
    'message',
    'json',
    'zoned',
    ...SENDING,
  ],
  applies(prop, { input, tool, options }) {
    if (!kindTakes(input, prop)) return false;
    if (prop === 'options') return !tool;
    if (prop === 'arguments' || prop === 'listPath') return Boolean(tool);
    return !prop.endsWith('Key') || Boolean(tool) || typeof options === 'string';
  },
  inside: 'Form',
});

const Group = component({
  group: 'Forms',
  name: 'Field group',
  help: 'Sends its fields as one nested object.',
  props: z.strictObject({
    label: text.optional(),
    name: keyName.describe('The key of the object in the submission.'),
    help,
    required: z.boolean().optional().describe('Otherwise it may be left wholly empty, and is not sent.'),
    default: startingValue,
    ...exactProps,
  }),
  rules: SENDING,
  defaults: { label: 'Address', name: 'address' },
  starter: [
    { type: 'Field', props: { label: 'Street', name: 'street', input: 'text' } },
    { type: 'Field', props: { label: 'City', name: 'city', input: 'text' } },
  ],
  children: 'any',
  inside: 'Form',
});

const Rows = component({
  group: 'Forms',
  name: 'Repeating rows',
  help: 'Sends a list of objects, with buttons to add and remove rows. Inside, {{item}} is the row.',
  props: z.strictObject({
    label: text.optional(),
    name: keyName.describe('The key of the list in the submission.'),
    help,
    min: z.int().min(0).max(100).optional().meta({ title: 'Fewest rows' }),
    max: z.int().min(1).optional().meta({ title: 'Most rows' }),
    addText: text.optional().describe('The text of the button that adds a row.'),
    default: startingValue,
    optional: z.boolean().optional().describe('Starts with no rows, and may stay so whatever its minimum.'),
    unique: z.boolean().optional().describe('Refuses two rows that are the same.'),
    sendEmpty,
    ...exactProps,
  }),
  rules: ['optional', 'unique', ...SENDING],
  defaults: { label: 'Items', name: 'items' },
  starter: [
    { type: 'Field', props: { label: 'Item', name: 'item', input: 'text', required: true } },
    { type: 'Field', props: { label: 'Quantity', name: 'quantity', input: 'integer', min: 1 } },
  ],
  children: 'any',
  inside: 'Form',
});

const More = component({
  group: 'Layout',
  name: 'Show more',
  help: 'Folds its children away. A field that the call filled in, or that has an error, still shows.',
  props: z.strictObject({ label: text }),
  defaults: { label: 'More options' },
  children: 'any',
});

const Steps = component({
  group: 'Layout',
  help: 'Shows one step at a time, with Back and Next. In a form, Next checks the step.',
  props: z.strictObject({ backText: text.optional(), nextText: text.optional() }),
  defaults: {},
  starter: [
    { type: 'Step', props: { title: 'Details' } },
    { type: 'Step', props: { title: 'Review' } },
  ],
  children: ['Step'],
  outside: 'Rows',
});

const Step = component({
  group: 'Layout',
  help: 'One step. While its condition fails, it is skipped.',
  props: z.strictObject({ title: text }),
  defaults: { title: 'New step' },
  children: 'any',
  parents: ['Steps'],
});

export const forms = { Form, Field, Group, Rows, More, Steps, Step };
