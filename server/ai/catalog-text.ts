import { z } from 'zod';
import { actionSchema } from '#shared/catalog/actions.ts';
import { COMPONENT_TYPES, catalog } from '#shared/catalog/catalog.ts';
import { placementRules } from '#shared/catalog/placement.ts';
import { conditionSchema } from '#shared/project/node-schema.ts';
import { themeSchema } from '#shared/project/schema.ts';

type Schema = z.core.JSONSchema.JSONSchema;

/** Every component, action and condition, in a notation like TypeScript's, which takes a fraction of JSON Schema's tokens. */
export function catalogText(): string {
  const components = COMPONENT_TYPES.map((type) => {
    const { help, props } = catalog[type];
    return [
      `${type}: ${[help, ...placementRules(type)].join(' ')}`,
      ...propLines(z.toJSONSchema(props)),
    ].join('\n');
  });
  const actions = actionSchema.options.map((action) =>
    [`${action.meta()?.title}:`, ...propLines(z.toJSONSchema(action))].join('\n'),
  );

  return [
    '# Components',
    ...components,
    '# Actions',
    ...actions,
    `# Condition\n${typeOf(z.toJSONSchema(conditionSchema))}`,
    `# Theme\n${propLines(z.toJSONSchema(themeSchema)).join('\n')}`,
  ].join('\n\n');
}

function propLines(object: Schema): string[] {
  return entriesOf(object).map(([name, schema]) => {
    const note = [schema.title, schema.description].filter(Boolean).join('. ');
    return `  ${name}: ${typeOf(schema)}${note && ` // ${note}`}`;
  });
}

function entriesOf({ properties = {}, required = [] }: Schema): [string, Schema][] {
  return Object.entries(properties).map(([name, schema]) => [
    required.includes(name) ? name : `${name}?`,
    Object(schema),
  ]);
}

function typeOf(schema: Schema): string {
  const { control, anyOf, oneOf, items, type } = schema;
  if (control === 'actions') return 'Action[]';
  if (control === 'binding') return 'Binding';
  if ('const' in schema || schema.enum)
    return (schema.enum ?? [schema.const]).map((value) => JSON.stringify(value)).join('|');
  if (anyOf ?? oneOf) return [...new Set((anyOf ?? oneOf ?? []).map(typeOf))].join('|');
  if (type === 'array') return `(${typeOf(Object(items))})[]`;
  if (schema.properties)
    return `{${entriesOf(schema)
      .map(([name, each]) => `${name}: ${typeOf(each)}`)
      .join(', ')}}`;
  return [type ?? 'any'].flat().join('|');
}
