import { z } from 'zod';
import { text } from '../catalog/prop-types.ts';

export const DISPLAY_MODES = ['inline', 'fullscreen', 'pip'] as const;

const origin = z
  .string()
  .regex(/^https:\/\/[a-z0-9.-]+(:\d+)?$/, 'Expected an origin such as https://app.example.com');

/** What a view asks of its host. */
export const hostingSchema = z.strictObject({
  description: text
    .optional()
    .describe('Tells the model what the view shows, so that it need not repeat it.'),
  border: z.boolean().optional().describe('Whether the host frames it. True by default.'),
  displayModes: z
    .array(z.enum(DISPLAY_MODES))
    .max(DISPLAY_MODES.length)
    .optional()
    .describe('Where it may be shown besides inline. By default, all but forms can fill the window.'),
  domain: origin.optional().describe('The origin that ChatGPT gives it. Needed to submit an app there.'),
  claudeDomain: z
    .string()
    .regex(/^[0-9a-f]{16,64}\.claudemcpcontent\.com$/, 'Expected a hash, then .claudemcpcontent.com')
    .optional()
    .describe('A stable origin in Claude, which refuses any other form. Few views need one.'),
});

export type Hosting = z.infer<typeof hostingSchema>;
export type DisplayMode = (typeof DISPLAY_MODES)[number];
