import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { RESULT_PARTS } from '../resource/add-ons.ts';
import { actions } from './actions.ts';
import { component } from './entry.ts';
import { binding, text, toolArguments, toolName } from './prop-types.ts';

const Button = component({
  group: 'Tools',
  help: 'Runs actions, such as calling a tool.',
  props: z.strictObject({
    label: text,
    look: z.enum(['plain', 'primary', 'danger']).optional(),
    small: z.boolean().optional(),
    actions: actions.optional().meta({ title: 'When pressed', control: 'actions' }),
  }),
  defaults: { label: 'Continue' },
});

const Repeat = component({
  group: 'Data',
  name: 'Repeating list',
  help: 'Shows its children once for each entry of a list, which they read as {{item}}.',
  props: z.strictObject({
    items: z.union([binding, z.array(z.unknown()).max(LIMITS.typedRows)]),
    emptyText: text.optional().describe('Shown while the list is empty.'),
    divided: z.boolean().optional().describe('Draws a line between entries.'),
  }),
  defaults: { items: [{ title: 'First entry' }, { title: 'Second entry' }], divided: true },
  starter: [{ type: 'Text', props: { text: '{{item.title}}' } }],
  children: 'any',
  outside: 'Form',
});

const Resource = component({
  group: 'Tools',
  name: 'Resource view',
  help: 'Reads a tool or a resource, and keeps it fresh. Its children read it as {{data}}.',
  props: z.strictObject({
    title: text.optional(),
    tool: toolName.optional().describe('A tool that only reads.'),
    arguments: toolArguments.optional(),
    uri: text.optional().meta({ title: 'Resource URI', description: 'Read when no tool is chosen.' }),
    refreshSeconds: z.int().min(1).max(86_400).optional().meta({ title: 'Refresh every (seconds)' }),
  }),
  defaults: { title: 'Live data' },
  applies: (prop, { tool }) => (prop === 'uri' ? !tool : prop !== 'arguments' || Boolean(tool)),
  children: 'any',
  outside: 'Form',
});

const Result = component({
  group: 'Tools',
  name: 'Tool result',
  help: "Shows the result of the view's tool in whatever way suits its shape.",
  props: z.strictObject({
    without: z
      .array(z.enum(RESULT_PARTS))
      .optional()
      .describe('What it does without, which makes the view smaller.'),
    fields: z
      .array(
        z.strictObject({
          path: text.describe('Such as items.name.'),
          label: text.optional(),
          format: z.enum(['text', 'markdown']).optional(),
        }),
      )
      .max(LIMITS.options)
      .optional(),
  }),
  defaults: {},
  outside: 'Form',
});

export const toolBound = { Repeat, Button, Resource, Result };
