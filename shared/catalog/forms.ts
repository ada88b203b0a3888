import { z } from 'zod';
import { component } from './entry.ts';
import { keyName, options, text, toolName } from './prop-types.ts';

export const INPUT_KINDS = ['text', 'email', 'number', 'select', 'textarea'] as const;

const Form = component({
  group: 'Forms',
  help: 'Collects its fields and sends them to a tool.',
  props: z.strictObject({
    tool: toolName.optional().describe('The tool that receives the values.'),
    submitText: text.optional(),
    successText: text.optional().describe('Shown once the tool has accepted the values.'),
    name: keyName.optional().describe('Where the values live: state.<name>. "form" by default.'),
  }),
  defaults: { submitText: 'Submit' },
  children: 'any',
  outside: 'Form',
});

const Field = component({
  group: 'Forms',
  help: 'One input of a form.',
  props: z.strictObject({
    label: text,
    name: keyName.describe('The key of its value in the submission.'),
    input: z.enum(INPUT_KINDS),
    placeholder: text.optional(),
    required: z.boolean().optional(),
    options: options.optional().describe('The choices of a select.'),
  }),
  defaults: { label: 'Question', name: 'question', input: 'text' },
  inside: 'Form',
});

export const forms = { Form, Field };
