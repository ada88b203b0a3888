import { z } from 'zod';
import { parseBinding } from '../bindings/resolve.ts';
import { COMPONENT_TYPES, type ComponentType, catalog } from '../catalog/catalog.ts';
import { cell } from '../catalog/prop-types.ts';
import { LIMITS } from '../limits.ts';

export const idSchema = z.string().regex(/^[\w-]{1,80}$/, 'Use 1 to 80 letters, digits, "_" or "-"');

export const conditionSchema = z.strictObject({
  path: z
    .string()
    .refine((path) => parseBinding(path) !== undefined, 'Expected a path such as state.form.topic'),
  op: z.enum(['equals', 'notEquals', 'contains', 'greaterThan', 'lessThan', 'isEmpty', 'isNotEmpty']),
  value: cell.optional(),
});

export type Condition = z.infer<typeof conditionSchema>;
export type PropsOf<T extends ComponentType> = z.infer<(typeof catalog)[T]['props']>;

export interface NodeOf<T extends ComponentType> {
  id: string;
  type: T;
  props: PropsOf<T>;
  children?: ViewNode[];
  when?: Condition;
}

export type ViewNode = { [T in ComponentType]: NodeOf<T> }[ComponentType];

function variant(type: ComponentType) {
  return z
    .strictObject({
      id: idSchema,
      type: z.literal(type),
      props: catalog[type].props,
      children: z.lazy(() => z.array(nodeSchema).max(LIMITS.nodesPerView)).optional(),
      when: conditionSchema.optional(),
    })
    .describe(catalog[type].help);
}

// Mapping over the catalog loses the link between each type and its props, which `variant` upholds.
export const nodeSchema = z.discriminatedUnion(
  'type',
  [variant('Page'), ...COMPONENT_TYPES.filter((type) => type !== 'Page').map(variant)],
  { error: `Expected a component: ${COMPONENT_TYPES.join(', ')}` },
) as z.ZodType<ViewNode>;
