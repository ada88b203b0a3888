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

const examplesSource = z.strictObject({
  type: z.literal('examples'),
  examples: z.array(exampleSchema).max(200),
});

const parameterSchema = z.strictObject({
  name: text.describe('As the API names it.'),
  in: z.enum(['path', 'query', 'header', 'cookie', 'body']),
  input: text.optional().describe('The argument that gives its value, if that has another name.'),
  style: z
    .enum([
      'simple',
      'label',
      'matrix',
      'form',
      'spaceDelimited',
      'pipeDelimited',
      'tabDelimited',
      'deepObject',
      'json',
      'file',
    ])
    .optional(),
  explode: z.boolean().optional(),
  required: z.boolean().optional().describe("If its argument is left out, that input's default is sent."),
});

const httpSource = z.strictObject({
  type: z.literal('http'),
  connection: idSchema,
  method: z.enum(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']),
  path: text.describe("Added to the connection's address, such as /pets/{id}."),
  parameters: z.array(parameterSchema).max(1000).optional(),
  body: z
    .strictObject({
      contentType: z.string().max(200),
      input: text
        .optional()
        .describe('The argument that is the whole body. Left out, the parameters in "body" make it.'),
      required: z.boolean().optional().describe('Sent even if no argument gives any of it.'),
    })
    .optional(),
});

const upstreamSource = z.strictObject({
  type: z.literal('upstream'),
  connection: idSchema,
  tool: text.describe('Its name on that server.'),
  ui: text.optional().describe("The URI of that server's own view of it."),
});

const scriptSource = z.strictObject({
  type: z.literal('script'),
  code: z.string().max(200_000).describe('The body of an async JavaScript function.'),
  hosts: z.array(z.string().min(1).max(300)).max(50).optional().describe('The hosts that it may fetch from.'),
  timeoutSeconds: z.number().min(0.1).max(600).optional().describe('30 by default.'),
});

export const sourceSchema = z.discriminatedUnion('type', [
  examplesSource,
  z.strictObject({
    type: z.literal('collection'),
    collection: collectionName,
    operation: z.enum(['add', 'list', 'update', 'delete']),
  }),
  z.strictObject({ type: z.literal('dataset'), dataset: idSchema }),
  httpSource,
  upstreamSource,
  scriptSource,
]);

const objectSchema = z.looseObject({ type: z.literal('object') });

const status = z.string().max(64);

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
  scopes: z
    .array(z.string().regex(/^[!#-[\]-~]{1,200}$/, 'A scope is plain ASCII, with no space, " or \\'))
    .max(50)
    .optional()
    .describe('Under OAuth, a token needs all of these to call it.'),
  invoking: status.optional().describe('What ChatGPT shows while it runs.'),
  invoked: status.optional().describe('What ChatGPT shows once it has run.'),
  view: idSchema.optional().describe('The id of the view that it opens.'),
  source: sourceSchema,
  mock: examplesSource
    .optional()
    .describe("Answers in place of the source while the project's `mock` is on."),
  hidden: z.boolean().optional().describe("Not offered to hosts. The project's scripts can still call it."),
  fixed: jsonObject
    .optional()
    .describe('Arguments that always have these values, and that callers do not see.'),
  pick: z
    .array(z.string().min(1).max(200))
    .max(200)
    .optional()
    .describe('The only fields of the result to keep, such as items.name.'),
  elicit: z.boolean().optional().describe('Asks the user for missing inputs, through MCP elicitation.'),
});

export type Tool = z.infer<typeof toolSchema>;
export type Source = z.infer<typeof sourceSchema>;
export type SourceOf<T extends Source['type']> = Extract<Source, { type: T }>;
export type Example = z.infer<typeof exampleSchema>;
