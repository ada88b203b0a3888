import { z } from 'zod';
import { asObject, isObject } from '#shared/json.ts';
import { parseInput } from '#shared/project/input-error.ts';
import { nodeSchema } from '#shared/project/node-schema.ts';
import { viewSchema } from '#shared/project/schema.ts';
import { toolSchema } from '#shared/project/tool-schema.ts';
import { parseWritten } from './exchange.ts';

const index = z.int().min(0).optional();

const modelEdit = z.discriminatedUnion(
  'op',
  [
    z.strictObject({ op: z.literal('view'), kind: viewSchema.shape.kind, title: viewSchema.shape.title }),
    z.strictObject({
      op: z.literal('add'),
      parent: z.string(),
      index,
      node: z.preprocess(completed, nodeSchema),
    }),
    z.strictObject({ op: z.literal('set'), id: z.string(), path: z.string(), value: z.unknown().optional() }),
    z.strictObject({
      op: z.literal('move'),
      id: z.string(),
      parent: z.string().optional(),
      index: z.int().min(0),
    }),
    z.strictObject({ op: z.literal('remove'), id: z.string() }),
    z.strictObject({ op: z.literal('tool'), tool: toolSchema.omit({ id: true, view: true }) }),
  ],
  { error: 'Expected an "op" of view, add, set, move, remove or tool' },
);

/** An edit as a model writes it. */
export type ModelEdit = z.infer<typeof modelEdit>;

/** The id of a node that the model did not name. */
export const UNNAMED = '_';

/** Reads one edit, or throws an `InputError` that the model can act on. */
export function readModelEdit(json: string): ModelEdit {
  return parseInput(modelEdit, parseWritten(json));
}

function completed(node: unknown): unknown {
  if (!isObject(node)) return node;
  const children = Array.isArray(node.children) && { children: node.children.map(completed) };
  return { id: UNNAMED, ...node, props: asObject(node.props), ...children };
}
