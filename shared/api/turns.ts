import { z } from 'zod';
import type { Edit } from '../edits/edit.ts';
import { LIMITS } from '../limits.ts';
import { idSchema } from '../project/node-schema.ts';

export const DEFAULT_CLAUDE = 'claude-sonnet-5-5';
/** How many earlier turns a model is reminded of. */
export const REMEMBERED_TURNS = 6;

const lines = z.array(z.string().max(2000)).max(200);
const prompt = z.string().trim().min(1, 'Say what to make or change').max(LIMITS.textLength);

/** A model that the caller brings. Its key is used for one request, and is never kept. */
export const modelChoice = z.strictObject({
  provider: z.enum(['anthropic', 'openai']),
  model: z.string().trim().max(200).optional(),
  // Anything else would be refused as a header, in a message that quotes it.
  apiKey: z
    .string()
    .trim()
    .regex(/^[!-~]{0,1000}$/, 'A key has no spaces or accents. Copy it again')
    .optional(),
  baseUrl: z
    .url({ protocol: /^https?$/, error: 'Expected an address such as http://localhost:11434/v1' })
    .optional(),
});

export type ModelChoice = z.infer<typeof modelChoice>;

export const turnRequest = z.object({
  prompt,
  project: z.looseObject({}),
  /** The view to change. Left out, a new one is made. */
  viewId: idSchema.optional(),
  /** The node that changes must stay within. */
  selected: idSchema.optional(),
  /** The dataset that a new view is to show. */
  dataset: idSchema.optional(),
  earlier: z
    .array(z.object({ prompt, changes: lines }))
    .max(REMEMBERED_TURNS)
    .default([]),
  /** Left out, the server's own model answers. */
  model: modelChoice.optional(),
});

export type TurnRequest = z.input<typeof turnRequest>;

const count = z.int().min(0);
const usageSchema = z.strictObject({ input: count, output: count, cached: count });

/** Tokens. `cached` is the part of `input` that was read from the provider's cache. */
export type Usage = z.infer<typeof usageSchema>;

/** Sent as a model works: the edits accepted since the last one, or that rejected ones have gone back. */
export type TurnProgress = { viewId: string; edits: Edit[] } | { repairing: number };

/** What `POST /api/ai/turn` answers. The project is not changed until the caller applies the edits. */
export interface TurnResult {
  planner: string;
  viewId?: string;
  edits: Edit[];
  /** What the model said, and what could not be repaired. */
  notes: string[];
  /** Absent if the endpoint does not count. */
  usage?: Usage;
}

/** What `GET /api/ai/model` answers. */
export interface ServerModel {
  /** Absent if the server has none. */
  model?: { id: string; host: string };
}

/** A prompt and what came of it, as a project's history keeps it. */
export const turnSchema = z.strictObject({
  id: idSchema,
  createdAt: z.iso.datetime(),
  prompt,
  planner: z.string().max(200),
  viewId: idSchema.optional(),
  changes: lines,
  notes: lines,
  unused: lines,
  usage: usageSchema.optional(),
  rating: z.enum(['up', 'down']).optional(),
});

export type Turn = z.infer<typeof turnSchema>;
