import { z } from 'zod';
import { cell, text, toolName } from '../catalog/prop-types.ts';
import { LIMITS } from '../limits.ts';
import { idSchema } from '../project/node-schema.ts';
import { themeSchema, viewSchema } from '../project/schema.ts';
import { STANDARDS } from '../resource/standards.ts';
import { tableOptions } from './datasets.ts';

const textOrNumber = z.union([z.string(), z.number()]);

/** No URL can carry ".", ".." or half a character, so data stored under them could never be read. */
const fitsInUrl = (label: string) => !/^\.\.?$|\p{Surrogate}/u.test(label);

const userLabel = z
  .string()
  .max(200)
  .regex(/\S/, 'Enter a userId')
  .refine(fitsInUrl, 'This cannot be part of a URL. Choose another userId');

/** A `userId` is a namespace label, not a login. */
export const userRequest = z.object({ userId: textOrNumber.transform(String).pipe(userLabel) });

/** The kind of host that a resource is made for. */
export const standardRequest = z.object({ standard: z.enum(STANDARDS).default('mcp-apps') });

/** The same for a live endpoint, whose default is its project's. */
export const liveQuery = z.object({ standard: z.enum(STANDARDS).optional() });

/** A whole view: the body of `/api/preview/resource`, and what a generate route takes in place of a config. */
export const documentRequest = z.object({
  view: viewSchema,
  theme: themeSchema.optional(),
  tool: toolName.optional(),
  refreshAfter: z.array(toolName).max(LIMITS.tools).optional(),
  queryTools: z.record(idSchema, toolName).optional(),
});

const rows = z.array(z.record(z.string(), cell)).max(LIMITS.typedRows).nullish();

export const planRequest = userRequest.extend({
  description: text.regex(/\S/, 'Describe the view that you want'),
  rows,
  /** Passes over the server's model. */
  planner: z.literal('offline').optional(),
});

export const suggestRequest = z.object({ description: text, rows, view: viewSchema.optional() });

export const storeRequest = userRequest.extend({ data: z.looseObject({}) });

/** The keys of a submission that the studio reads. The others are the sender's own. */
export const submissionRequest = z.object({
  kind: z.literal('form-submit'),
  preview: z.enum(['structured', 'html']).optional(),
  id: textOrNumber.optional(),
  receivedAt: textOrNumber.optional(),
});

export const callRequest = z.object({
  project: z.looseObject({}),
  /** The saved project whose records the call works on. Without one, nothing is kept. */
  projectId: idSchema.optional(),
  name: z.string(),
  arguments: z.looseObject({}).default({}),
  caller: z.enum(['model', 'app']).default('model'),
});

const revision = z
  .int()
  .min(0)
  .max(2 ** 31 - 2);

export const saveRequest = z.object({ revision, project: z.looseObject({}), saveId: idSchema.optional() });

export const versionRequest = z.object({
  name: z.string().trim().min(1, 'Give the version a name').max(LIMITS.titleLength),
  /** What to keep. The stored project, if left out. */
  project: z.looseObject({}).optional(),
});

export const restoreRequest = z.object({ revision: revision.optional() });

export const recordsQuery = z.object({
  limit: z.coerce.number().int().min(1).max(500).default(50),
  offset: z.coerce.number().int().min(0).default(0),
  search: z.string().max(LIMITS.titleLength).optional(),
});

const jsonText = z.string().transform((text, context): unknown => {
  try {
    return JSON.parse(text);
  } catch {
    return context.addIssue('Expected JSON');
  }
});

export const importQuery = z.object({
  name: z.string().max(LIMITS.titleLength).default('Data'),
  options: jsonText.pipe(tableOptions).default({}),
});
