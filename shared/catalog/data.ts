import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { component } from './entry.ts';
import { binding, cell, formatProps, replaceableProps, text } from './prop-types.ts';

const Metric = component({
  group: 'Data',
  help: 'One figure, shown large.',
  props: z.strictObject({
    title: text,
    value: z.union([z.number(), text]),
    label: text.optional().describe('A note under the figure.'),
    ...formatProps,
    ...replaceableProps,
  }),
  defaults: { title: 'Active users', value: 1280, label: 'Last 30 days' },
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

export const data = { Metric, List };
