import { z } from 'zod';
import { portableName, text, toolName } from '../catalog/prop-types.ts';
import { LIMITS } from '../limits.ts';
import { STANDARDS } from '../resource/standards.ts';
import { connectionSchema } from './connection-schema.ts';
import { datasetSchema } from './dataset-schema.ts';
import { hostingSchema } from './hosting-schema.ts';
import { idSchema, nodeSchema } from './node-schema.ts';
import { toolSchema } from './tool-schema.ts';

export type { ComponentType } from '../catalog/catalog.ts';
export type { Connection, ConnectionOf } from './connection-schema.ts';
export type { Dataset } from './dataset-schema.ts';
export type { Condition, NodeOf, PropsOf, ViewNode } from './node-schema.ts';
export type { Example, Source, SourceOf, Tool } from './tool-schema.ts';

export const SCHEMA_VERSION = 1;
export const VIEW_KINDS = ['form', 'dashboard', 'chart'] as const;

const title = z.string().max(LIMITS.titleLength);

export const viewSchema = z.strictObject({
  id: idSchema,
  kind: z.enum(VIEW_KINDS).describe('Picks the builder that opens the view.'),
  title,
  hosting: hostingSchema.optional(),
  root: nodeSchema,
});

export const themeSchema = z.strictObject({
  preset: z
    .enum(['host', 'glass', 'custom'])
    .describe('"host" follows the host alone. The others also apply the accent, radius and density.'),
  accent: z
    .string()
    .regex(/^#[0-9a-fA-F]{6}$/, 'Expected a colour such as #0f766e')
    .optional()
    .describe('Made darker or lighter where text needs that to stay readable.'),
  radius: z.int().min(0).max(20).optional().describe('The roundness of corners, in pixels.'),
  density: z.enum(['compact', 'regular', 'roomy']).optional(),
});

const resourceSchema = z.strictObject({
  id: idSchema,
  name: title,
  uri: z
    .string()
    .regex(/^(?!ui:)[a-z][a-z0-9+.-]*:\S+$/i, 'Expected a URI such as docs://guide; ui:// is for views'),
  description: text.optional(),
  mimeType: z.string().max(200).optional(),
  text: z.string(),
});

const promptSchema = z.strictObject({
  id: idSchema,
  name: toolName,
  description: text.optional(),
  arguments: z
    .array(
      z.strictObject({ name: portableName, description: text.optional(), required: z.boolean().optional() }),
    )
    .optional(),
  text: text.describe('The message. {{input.topic}} stands for an argument.'),
});

export const projectSchema = z.strictObject({
  $schema: z.string().optional(),
  schemaVersion: z.literal(SCHEMA_VERSION),
  name: title,
  fixedNames: z
    .boolean()
    .optional()
    .describe("Tool names no longer follow their view's title. Connect and Export set it."),
  mock: z.boolean().optional().describe('Tools that have a `mock` answer from it, and call nothing.'),
  refine: z
    .boolean()
    .optional()
    .describe('Offers the _ui_refine tool under `serve` and in a studio, if they have a model.'),
  standard: z
    .enum(STANDARDS)
    .optional()
    .describe('The kind of host that it is served for. MCP Apps by default.'),
  theme: themeSchema.default({ preset: 'host' }),
  views: z.array(viewSchema).max(LIMITS.views).default([]),
  tools: z.array(toolSchema).max(LIMITS.tools).default([]),
  datasets: z.array(datasetSchema).max(LIMITS.datasets).default([]),
  connections: z.array(connectionSchema).max(LIMITS.connections).default([]),
  resources: z.array(resourceSchema).max(LIMITS.resources).default([]),
  prompts: z.array(promptSchema).max(LIMITS.prompts).default([]),
});

export type Project = z.infer<typeof projectSchema>;
export type View = z.infer<typeof viewSchema>;
export type ViewKind = View['kind'];
export type Theme = z.infer<typeof themeSchema>;
export type Resource = z.infer<typeof resourceSchema>;
export type Prompt = z.infer<typeof promptSchema>;

/** All that a renderer needs. It is inlined into the view's HTML. */
export interface ViewDocument {
  view: View;
  theme?: Theme;
  /** The tool that opens the view, which Refresh calls again. */
  tool?: string;
  /** Tools that change records which the view shows, so that it refreshes after calling one. */
  refreshAfter?: string[];
  /** For each dataset that a table of the view shows, the tool that it pages through. */
  queryTools?: Record<string, string>;
}
