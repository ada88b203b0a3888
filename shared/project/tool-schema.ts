import { z } from 'zod';
import { text, toolName } from '../catalog/prop-types.ts';
import { idSchema } from './node-schema.ts';

const jsonObject = z.record(z.string(), z.unknown());

export const collectionName = z
  .string()
  .regex(/^[a-z0-9_-]{1,64}$/, 'Use 1 to 64 lower-case letters, digits, "_" or "-"');

const exampleSchema = z.strictObject({
  arguments: jsonObject.optional().describe('The arguments it answers. Left out, it is the default.'),
  result: jsonObject.optional(),
  error: text.optional().describe('Fails the call with this message instead.'),
  delayMs: z.int().min(0).max(30_000).optional(),
});

export const sourceSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('examples'), examples: z.array(exampleSchema).max(200) }),
  z.strictObject({
    type: z.literal('collection'),
    collection: collectionName,
    operation: z.enum(['add', 'list', 'update', 'delete']),
  }),
  z.strictObject({ type: z.literal('dataset'), dataset: idSchema }),
]);

const objectSchema = z.looseObject({ type: z.literal('object') });

export const toolSchema = z.strictObject({
  id: idSchema,
  name: toolName,
  title: text.optional(),
  description: text.optional().describe('Left out, it is written from the view and the source.'),
  inputSchema: objectSchema
    .optional()
    .describe('Left out, it follows the view it opens or the form that calls it.'),
  outputSchema: objectSchema.optional(),
  annotations: z
    .strictObject({
      readOnlyHint: z.boolean().optional(),
      destructiveHint: z.boolean().optional(),
      idempotentHint: z.boolean().optional(),
      openWorldHint: z.boolean().optional(),
    })
    .optional()
    .describe('Each hint that is left out follows the source.'),
  visibility: z
    .array(z.enum(['model', 'app']))
    .min(1)
    .optional()
    .describe('Who may call it. Both by default.'),
  view: idSchema.optional().describe('The id of the view that it opens.'),
  source: sourceSchema,
});

export type Tool = z.infer<typeof toolSchema>;
export type Source = z.infer<typeof sourceSchema>;
export type Example = z.infer<typeof exampleSchema>;
