import { z } from 'zod';
import type { Found } from '../connections/add-tools.ts';
import { LIMITS } from '../limits.ts';
import { connectionSchema } from '../project/connection-schema.ts';
import { modelChoice, type Usage } from './turns.ts';

/** The header by which a browser shows that it came from the link that the studio printed. */
export const LAUNCH_HEADER = 'X-Launch-Token';

const text = z.string().trim().min(1).max(200_000);
const prompt = z.string().trim().min(1).max(LIMITS.textLength);

export const connectionRequest = z.object({ connection: connectionSchema });
export const approvalRequest = connectionRequest.extend({
  secrets: z.record(z.string().regex(/^\w+$/), z.string().max(20_000)).default({}),
});
export const statusRequest = z.object({ connections: z.array(connectionSchema).max(100) });
export const lineRequest = z.object({ text });
export const descriptionQuery = z.object({ url: z.url().optional() });
export const modRequest = z.object({ prompt, project: z.looseObject({}), model: modelChoice.optional() });
export const bootRequest = z.object({
  prompt,
  dryRun: z.boolean().optional(),
  model: modelChoice.optional(),
});

/** Whether a studio will use a connection. */
export interface ConnectionStatus {
  allowed: boolean;
  /** The variables that it names and that have no value. */
  unset: string[];
  /** Why this studio never will. */
  refusal?: string;
}

/** What `POST /api/ai/boot` answers. A dry run has only the plan. */
export interface Booted extends Found {
  plan: { name: string; description: string }[];
  usage?: Usage;
}

export const resourceRequest = z.object({
  connection: connectionSchema.transform((connection, context) => {
    if (connection.type !== 'api') return connection;
    context.addIssue('Expected an MCP server, not an API');
    return z.NEVER;
  }),
  uri: z.string().max(2000),
});
