import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { AGGREGATES } from '../query/aggregate.ts';
import { tone } from './content.ts';
import { columnName, datasetProps } from './dataset-props.ts';
import { component } from './entry.ts';
import { binding, cell, formatProps, replaceableProps, text } from './prop-types.ts';

const Metric = component({
  group: 'Data',
  help: 'One figure, shown large, with its change and trend.',
  props: z.strictObject({
    title: text,
    value: z.union([z.number(), text]).optional(),
    ...datasetProps,
    column: columnName.optional(),
    aggregate: z
      .enum([...AGGREGATES, 'distinct'])
      .optional()
      .describe('The sum of the column by default, or else the count of rows.'),
    label: text.optional().describe('A note under the figure.'),
    ...formatProps,
    change: z
      .union([z.number(), text])
      .optional()
      .describe(
        'A number is a share: 0.12 shows as 12% up. Text shows as typed, and its sign gives the direction.',
      ),
    good: z
      .enum(['up', 'down', 'neither'])
      .optional()
      .meta({ title: 'Good direction', description: 'Which way is good news. Up by default.' }),
    trend: z
      .union([z.array(z.number()).max(LIMITS.typedRows), binding])
      .optional()
      .meta({ title: 'Sparkline', description: 'Earlier values, oldest first.' }),
    ...replaceableProps,
  }),
  defaults: { title: 'Active users', value: 1280, label: 'Last 30 days' },
  presets: [
    { name: 'Metric', help: 'One figure, shown large.', props: {} },
    {
      name: 'Metric with trend',
      help: 'A figure with its change and a sparkline.',
      props: { change: 0.08, trend: [940, 1010, 990, 1105, 1160, 1185, 1280] },
    },
  ],
  applies(prop, { format, change, dataset }) {
    if (['where', 'column', 'aggregate'].includes(prop)) return Boolean(dataset);
    if (['value', 'name', 'sample'].includes(prop)) return !dataset;
    return prop === 'currency' ? format === 'currency' : prop !== 'good' || change !== undefined;
  },
});

const List = component({
  group: 'Data',
  help: 'A list of short lines, each with an optional value at its end.',
  props: z.strictObject({
    title: text.optional(),
    items: z.union([
      z
        .array(z.union([text, z.number(), z.strictObject({ label: text, value: cell.optional() })]))
        .max(LIMITS.typedRows),
      binding,
    ]),
    ...replaceableProps,
  }),
  defaults: { title: 'Next steps', items: ['Review the draft', 'Send the invoice', 'Book the venue'] },
});

const Details = component({
  group: 'Data',
  help: 'Labels with their values, typed in or read from an object.',
  props: z.strictObject({
    items: z
      .union([
        z.array(z.strictObject({ label: text, value: cell.optional(), ...formatProps })).max(LIMITS.options),
        binding,
      ])
      .describe('Pairs of label and value, or a binding to an object.'),
  }),
  defaults: {
    items: [
      { label: 'Order', value: 'A-1042' },
      { label: 'Placed', value: '2026-03-12', format: 'date' },
      { label: 'Total', value: 248, format: 'currency' },
    ],
  },
});

const Progress = component({
  group: 'Data',
  help: 'A bar that shows how far along something is.',
  props: z.strictObject({
    label: text,
    value: z.union([z.number(), binding]),
    max: z
      .union([z.number().positive(), binding])
      .optional()
      .describe('The value of a full bar. 100 by default.'),
    ...formatProps,
    format: formatProps.format.describe('Writes "value of max" in this format, in place of a percentage.'),
    tone: tone.optional(),
  }),
  defaults: { label: 'Quarterly goal', value: 64 },
  applies: (prop, { format }) => prop !== 'currency' || format === 'currency',
});

const Json = component({
  group: 'Data',
  name: 'JSON viewer',
  help: 'Any value, as a tree that opens and closes.',
  props: z.strictObject({
    value: z
      .unknown()
      .optional()
      .meta({ control: 'binding', description: 'A binding such as {{data}}, or any JSON.' }),
    depth: z.int().min(0).max(3).optional().meta({ title: 'Open levels', description: '1 by default.' }),
  }),
  defaults: { value: { order: 'A-1042', paid: true, items: [{ name: 'Notebook', quantity: 2 }] } },
});

export const data = { Metric, List, Details, Progress, Json };
