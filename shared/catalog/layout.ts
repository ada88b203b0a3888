import { z } from 'zod';
import { component } from './entry.ts';
import { longText, text } from './prop-types.ts';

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

const Stack = component({
  group: 'Layout',
  help: 'Puts its children one under another, or in a row.',
  props: z.strictObject({
    direction: z
      .enum(['vertical', 'horizontal'])
      .optional()
      .describe('A row wraps when it runs out of room.'),
    gap: z.enum(['none', 'small', 'medium', 'large']).optional().describe('The space between children.'),
    align: z
      .enum(['start', 'center', 'end', 'stretch'])
      .optional()
      .describe('Where children sit across the direction.'),
    justify: z
      .enum(['start', 'center', 'end', 'between'])
      .optional()
      .describe('Where children sit along a row. "between" pushes the first and last apart.'),
  }),
  defaults: {},
  presets: [
    { name: 'Stack', help: 'Puts its children one under another.', props: { gap: 'small' } },
    {
      name: 'Row',
      help: 'Puts its children in a row, such as text at the left and buttons at the right.',
      props: { direction: 'horizontal', justify: 'between' },
    },
  ],
  applies: (prop, { direction }) => prop !== 'justify' || direction === 'horizontal',
  children: 'any',
});

const Card = component({
  group: 'Layout',
  help: 'Frames its children, under an optional title.',
  props: z.strictObject({
    title: text.optional(),
    description: longText.optional().describe('A line under the title.'),
  }),
  defaults: { title: 'Summary' },
  starter: [{ type: 'Text', props: { text: 'Keep what belongs together in a card.', muted: true } }],
  children: 'any',
});

const Tabs = component({
  group: 'Layout',
  help: 'Shows one of its tabs at a time.',
  props: z.strictObject({ label: text.optional().describe('Names the set of tabs for screen readers.') }),
  defaults: {},
  starter: [
    {
      type: 'Tab',
      props: { label: 'Overview' },
      children: [{ type: 'Text', props: { text: 'The big picture.' } }],
    },
    {
      type: 'Tab',
      props: { label: 'Details' },
      children: [{ type: 'Text', props: { text: 'The fine print.' } }],
    },
  ],
  children: ['Tab'],
});

const Tab = component({
  group: 'Layout',
  help: 'One page of a set of tabs.',
  props: z.strictObject({ label: text }),
  defaults: { label: 'New tab' },
  children: 'any',
  parents: ['Tabs'],
});

const Divider = component({
  group: 'Layout',
  help: 'A line between two parts of a view.',
  props: z.strictObject({ label: text.optional().describe('A few words in the middle of the line.') }),
  defaults: {},
});

export const layout = { Page, Stack, Grid, Card, Tabs, Tab, Divider };
