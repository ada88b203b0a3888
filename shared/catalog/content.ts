import { z } from 'zod';
import { component } from './entry.ts';
import { longText } from './prop-types.ts';

const Text = component({
  group: 'Content',
  help: 'A paragraph of plain text.',
  props: z.strictObject({ text: longText, muted: z.boolean().optional() }),
  defaults: { text: 'Write something here.' },
});

export const content = { Text };
