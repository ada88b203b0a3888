import { z } from 'zod';
import { cell, text, toolName } from '../catalog/prop-types.ts';
import { LIMITS } from '../limits.ts';
import { themeSchema, viewSchema } from '../project/schema.ts';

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

/** A whole view: the body of `/api/preview/resource`, and what a generate route takes in place of a config. */
export const documentRequest = z.object({
  view: viewSchema,
  theme: themeSchema.optional(),
  tool: toolName.optional(),
  refreshAfter: z.array(toolName).max(LIMITS.tools).optional(),
});

export const planRequest = userRequest.extend({
  description: text.regex(/\S/, 'Describe the view that you want'),
  rows: z.array(z.record(z.string(), cell)).max(LIMITS.typedRows).nullish(),
});

export const suggestRequest = z.object({ description: text });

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
  name: z.string(),
  arguments: z.looseObject({}).default({}),
  caller: z.enum(['model', 'app']).default('model'),
});
