import { z } from 'zod';
import { TONES } from '../text/tone.ts';
import { component } from './entry.ts';
import { binding, formatProps, longText, text } from './prop-types.ts';

export const tone = z
  .union([z.enum(TONES), binding])
  .describe('Its colour. Bound, it also knows statuses such as "approved", "pending" and "failed".');

const Heading = component({
  group: 'Content',
  help: 'The title of a section.',
  props: z.strictObject({ text, size: z.enum(['large', 'medium', 'small']).optional() }),
  defaults: { text: 'Section title' },
});

const Text = component({
  group: 'Content',
  help: 'A paragraph of plain text.',
  props: z.strictObject({
    text: longText,
    muted: z.boolean().optional().describe('Smaller and quieter.'),
    bold: z.boolean().optional(),
    ...formatProps,
  }),
  defaults: { text: 'Write something here.' },
  applies: (prop, { format, text }) =>
    prop === 'currency'
      ? format === 'currency'
      : prop !== 'format' || Boolean(format) || text.startsWith('{{'),
});

const Markdown = component({
  group: 'Content',
  help: 'Text with emphasis, lists, links, code and tables. HTML stays text.',
  props: z.strictObject({ text: longText }),
  defaults: {
    text: '**Markdown** gives text some shape:\n\n- lists and *emphasis*\n- `code`, links and tables',
  },
});

const Badge = component({
  group: 'Content',
  help: 'A word or two in a coloured pill, such as a status.',
  props: z.strictObject({ text, tone: tone.optional() }),
  defaults: { text: 'Active', tone: 'success' },
});

const Callout = component({
  group: 'Content',
  help: 'A note that stands out.',
  props: z.strictObject({ title: text.optional(), text: longText, tone: tone.optional() }),
  defaults: { title: 'Good to know', text: 'Changes take effect at once.', tone: 'info' },
});

const PLACEHOLDER = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 240"><path fill="#dbe7fb" d="M0 0h640v240H0z"/><circle cx="480" cy="72" r="30" fill="#fff"/><path fill="#9dbbee" d="M0 240 190 84l150 120 100-64 200 100z"/><path fill="#6892dc" d="M0 240v-36l110-54 200 90z"/></svg>',
)}`;

const Image = component({
  group: 'Content',
  help: 'A picture, with words in its place when it cannot be shown.',
  props: z.strictObject({
    src: text.meta({ title: 'Address', description: 'An https address, or a data: URL.' }),
    alt: text.meta({ title: 'Alternative text', description: 'What it shows. Empty, for decoration.' }),
    caption: text.optional(),
    height: z
      .int()
      .min(16)
      .max(1200)
      .optional()
      .describe('In pixels. Left out, the picture keeps its shape.'),
    fit: z
      .enum(['cover', 'contain'])
      .optional()
      .describe('Whether it is cropped to that height, or shown whole.'),
    origin: text.optional().meta({
      title: 'Comes from',
      description: 'The site of a bound address, such as https://cdn.example.com. Hosts block all others.',
    }),
  }),
  defaults: { src: PLACEHOLDER, alt: 'Hills under a pale sun' },
  applies: (prop, { src, height }) =>
    prop === 'origin' ? src.includes('{{') : prop !== 'fit' || Boolean(height),
});

const Link = component({
  group: 'Content',
  help: 'Asks the host to open a web page.',
  props: z.strictObject({ text, url: text.meta({ title: 'URL', description: 'An http or https address.' }) }),
  defaults: { text: 'Learn more', url: 'https://example.com' },
});

export const content = { Heading, Text, Markdown, Badge, Callout, Image, Link };
