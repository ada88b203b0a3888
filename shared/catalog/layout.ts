import { z } from 'zod';
import { component } from './entry.ts';
import { longText } from './prop-types.ts';

const Page = component({
  group: 'Layout',
  help: "The root of every view. It shows the view's title above its children.",
  props: z.strictObject({
    description: longText.optional().describe('A line under the title.'),
    refresh: z.boolean().optional().describe("Shows a Refresh button, which calls the view's tool again."),
  }),
  defaults: {},
  children: 'any',
  parents: [],
});

const Grid = component({
  group: 'Layout',
  help: 'Lays its children side by side, in as many columns as fit.',
  props: z.strictObject({
    columns: z
      .int()
      .min(1)
      .max(6)
      .optional()
      .describe('The most columns. Left out, sizes follow the content.'),
  }),
  defaults: { columns: 2 },
  children: 'any',
});

export const layout = { Page, Grid };
