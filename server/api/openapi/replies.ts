// What the routes answer. The API's tests hold every reply that they get to these.
import { z } from 'zod';
import { tableOptions } from '#shared/api/datasets.ts';
import { turnSchema } from '#shared/api/turns.ts';
import { datasetSchema } from '#shared/project/dataset-schema.ts';
import { projectSchema, SCHEMA_VERSION, VIEW_KINDS, viewSchema } from '#shared/project/schema.ts';

const string = z.string();
const strings = z.array(string);
const count = z.int().min(0);
const object = z.looseObject({});
const objects = z.array(object);
const kind = z.enum(VIEW_KINDS);
const { usage } = turnSchema.shape;

export const success = z.object({ success: z.boolean() });

export const error = z.looseObject({
  error: string,
  code: string,
  hint: string.describe('What to do about it.'),
  issues: z.array(z.object({ path: string, message: string })).optional(),
});

export const health = z.object({
  status: z.literal('ok'),
  mcp: z.looseObject({
    uiComponents: count,
    userDataKeys: count,
    submissions: count,
    maxUiComponents: count,
    maxUserDataKeys: count,
    maxSubmissionsPerUser: count,
    maxHtmlBytes: count,
  }),
});

export const session = z.looseObject({
  mode: z.enum(['local', 'hosted']),
  signIn: z.enum(['none', 'needed', 'done']),
  workspace: z.enum(['private', 'shared']),
  liveKeys: z.boolean(),
  storage: z.enum(['server', 'browser']),
  maxRequestBytes: count.optional(),
});

export const liveKey = z.object({
  hasKey: z.boolean(),
  revoked: z.boolean().optional(),
  key: string.optional().describe('Only when it is made.'),
});

export const generated = z.object({
  type: z.literal('resource'),
  resource: z.object({ uri: string, mimeType: string, text: string, _meta: object }),
  structured: z.object({ schemaVersion: z.literal(SCHEMA_VERSION), kind, id: string, config: viewSchema }),
});

export const planned = generated.extend({ planner: string, unused: strings, notes: strings, usage });
export const templates = z.object({
  templates: z.array(z.object({ id: string, name: string, description: string, kind })),
});
export const componentInfo = z.object({
  info: z.object({
    id: string,
    kind,
    title: string,
    userId: string,
    uri: string,
    bytes: count,
    createdAt: string,
    config: viewSchema,
  }),
});
export const userData = z.object({ data: z.looseObject({ submissions: objects }) });

export const page = z.object({ html: string, bytes: count });
export const callOutcome = z.union([
  z.looseObject({
    content: objects,
    structuredContent: z.unknown().optional(),
    isError: z.boolean().optional(),
  }),
  z.object({ id: string, question: object }),
]);
export const report = z.looseObject({
  findings: z.array(
    z.looseObject({
      rule: string,
      severity: z.enum(['error', 'warning']),
      message: string,
      hosts: string,
      fix: string,
    }),
  ),
});

export const saved = z.object({
  id: string,
  revision: count,
  project: projectSchema,
  updatedAt: string,
  saveId: string.optional(),
});
export const projects = z.object({
  projects: z.array(
    z.object({
      id: string,
      revision: count,
      name: string,
      views: z.array(z.object({ kind, title: string })),
      tools: count,
      updatedAt: string,
      deletedAt: string.optional(),
    }),
  ),
});
export const version = z.object({ id: string, name: string, createdAt: string });
export const collections = z.object({ collections: z.array(z.object({ name: string, count })) });
export const records = z.object({ records: objects, total: count });

export const edited = z.object({
  planner: string,
  viewId: string.optional(),
  edits: objects,
  notes: strings,
  usage,
});
export const model = z.object({ model: z.object({ id: string, host: string }).optional() });

export const status = z.object({ allowed: z.boolean(), unset: strings, refusal: string.optional() });
export const found = z.looseObject({ connection: object.optional(), tools: objects, notes: strings });

export const dataset = z.object({
  packed: string.optional().describe('Only with no database: its rows, to send back as carriedRows.'),
  key: string,
  length: count,
  columns: datasetSchema.shape.columns,
  firstRows: objects,
  file: z.object({ name: string, options: tableOptions, report: object }).optional(),
  dashboard: object.optional(),
});
