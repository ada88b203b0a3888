import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { idSchema } from './node-schema.ts';

/** Of an address, a header's value, an argument and the like. */
export const SETTING_LENGTH = 4000;

// Any of these may hold ${NAME}, which stands for that environment variable. That is how a project names a secret.
const value = z.string().max(SETTING_LENGTH);
const values = z.record(z.string().min(1).max(200), value).optional();
const address = value.regex(
  /^(https?:\/\/\S|\$\{\w+\})/i,
  'Expected an address that starts with http:// or https://',
);
const named = { id: idSchema, name: z.string().max(LIMITS.titleLength) };

export const connectionSchema = z.discriminatedUnion('type', [
  z.strictObject({
    ...named,
    type: z.literal('command').describe('An MCP server over stdio.'),
    command: value.min(1, 'Enter a command'),
    args: z.array(value).max(200).optional(),
    env: values,
    cwd: value.optional(),
  }),
  z.strictObject({
    ...named,
    type: z.literal('url').describe('An MCP server at an address.'),
    url: address,
    transport: z
      .enum(['http', 'sse'])
      .optional()
      .describe('Left out, Streamable HTTP is tried first, and then SSE.'),
    headers: values,
  }),
  z.strictObject({
    ...named,
    type: z.literal('api').describe('An HTTP API.'),
    url: address.describe("What each tool's path is added to."),
    headers: values,
    query: values,
    body: values.describe('Added to each body that is made of fields.'),
    basic: z.strictObject({ user: value, password: value }).optional(),
  }),
]);

/** Something outside the project that its tools call. */
export type Connection = z.infer<typeof connectionSchema>;
export type ConnectionOf<T extends Connection['type']> = Extract<Connection, { type: T }>;
