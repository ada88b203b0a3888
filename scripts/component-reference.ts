import { z } from 'zod';
import { actionSchema } from '#shared/catalog/actions.ts';
import { COMPONENT_TYPES, type ComponentType, catalog } from '#shared/catalog/catalog.ts';
import { placementRules } from '#shared/catalog/placement.ts';
import { themeSchema } from '#shared/project/schema.ts';

type Schema = z.core.JSONSchema.JSONSchema;

const GROUPS = ['Layout', 'Content', 'Data', 'Forms', 'Tools'];

const INTRODUCTION = `# Components

<!-- Written from the catalog by "npx tsx scripts/write-docs.ts". Change the catalog, not this file. -->

A view is a tree of nodes: \`{id, type, props, children?, when?}\`. Any text may hold a binding such as \`{{data.total}}\`; see the [project format](project-format.md). Required props are in bold.`;

/** The text of docs/components.md. */
export function componentReference(): string {
  const groups = GROUPS.flatMap((group) => [
    `## ${group}`,
    ...COMPONENT_TYPES.filter((type) => catalog[type].group === group).flatMap(componentSection),
  ]);
  const actions = actionSchema.options.flatMap((action) => [
    `### ${action.shape.type.value}`,
    `${action.meta()?.title}.`,
    table(action, 'type'),
  ]);
  const parts = [
    INTRODUCTION,
    ...groups,
    '## Actions',
    'Each is `{type, ...}`. They run in order, and the first that fails stops the rest.',
    ...actions,
    '## Theme',
    "A project's `theme` applies to all of its views.",
    table(themeSchema),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

function componentSection(type: ComponentType): string[] {
  const { help, props } = catalog[type];
  return [`### ${type}`, escaped([help, ...placementRules(type)].join(' ')), table(props)];
}

function table(object: z.ZodType, except?: string): string {
  const { properties = {}, required = [] } = z.toJSONSchema(object);
  const rows = Object.entries(properties).flatMap(([name, schema]) => {
    if (name === except || typeof schema === 'boolean') return [];
    const label = required.includes(name) ? `**\`${name}\`**` : `\`${name}\``;
    const note = [schema.title && `${schema.title}.`, schema.description].filter(Boolean).join(' ');
    return `| ${label} | ${typeOf(schema)} | ${escaped(note)} |`;
  });
  return rows.length > 0 ? ['| Prop | Takes | Notes |', '| --- | --- | --- |', ...rows].join('\n') : '';
}

function typeOf(schema: Schema): string {
  if (schema.enum) return schema.enum.map((value) => `\`${value}\``).join(', ');
  if (schema.anyOf) return [...new Set(schema.anyOf.map(typeOf))].join(' or ');
  if (schema.type === 'string') return schema.control === 'binding' ? 'binding' : 'text';
  if (schema.type !== 'array') return [schema.type ?? 'anything'].flat().join(' or ');

  const { items } = schema;
  const keys = typeof items === 'object' && !Array.isArray(items) && items.properties;
  return keys ? `list of \`{${Object.keys(keys).join(', ')}}\`` : 'list';
}

function escaped(text: string): string {
  return text.replace(/[<|]/g, '\\$&');
}
