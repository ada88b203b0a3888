import { asObject, type JsonObject } from '#shared/json.ts';
import type { ObjectSchema } from '#shared/tools/json-schema.ts';
import { clipped } from '../../engine/result-size.ts';
import { hasType } from './keywords.ts';
import { listOf } from './parse-description.ts';

/**
 * An output schema that says what to expect, and that no reply can fail: real replies stray from
 * their description, and a client throws away a result that does not fit.
 */
export function looseOutput(schema: JsonObject): ObjectSchema | undefined {
  const fields = hasType(schema, 'array') ? { data: schema } : asObject(schema.properties);
  const entries = Object.entries(fields).map(([name, field]) => [name, { anyOf: [shapeOf(field), {}] }]);
  return entries.length > 0 ? { type: 'object', properties: Object.fromEntries(entries) } : undefined;
}

function shapeOf(schema: unknown): JsonObject {
  const { type, title, description, format, properties, items, anyOf } = asObject(schema);
  const fields = Object.entries(asObject(properties)).map(([name, field]) => [name, shapeOf(field)]);
  const shape = {
    type,
    title,
    description: clipped(description, 120),
    format,
    properties: fields.length > 0 ? Object.fromEntries(fields) : undefined,
    items: items && shapeOf(items),
    anyOf: anyOf && listOf(anyOf).map(shapeOf),
  };
  return Object.fromEntries(Object.entries(shape).filter(([, value]) => value !== undefined));
}
