import { asObject, isObject, type JsonObject, toText } from '../json.ts';

/** The root of a tool's input schema. Hosts reject any other type there. */
export interface ObjectSchema {
  type: 'object';
  [keyword: string]: unknown;
}

/** Named inputs, before they are put into a schema. */
export interface Inputs {
  properties: Record<string, JsonObject>;
  required: string[];
}

/** One schema for several sets of inputs. The first to name an input describes it. */
export function objectSchema(...sets: Inputs[]): ObjectSchema {
  const properties = new Map<string, JsonObject>();
  for (const [name, schema] of sets.flatMap((set) => Object.entries(set.properties))) {
    if (!properties.has(name)) properties.set(name, schema);
  }

  const required = [...new Set(sets.flatMap((set) => set.required))];
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
  };
}

/** A schema without some of its inputs. */
export function withoutInputs(schema: ObjectSchema, names: string[]): ObjectSchema {
  if (names.length === 0) return schema;
  const properties = Object.entries(asObject(schema.properties)).filter(([name]) => !names.includes(name));
  const required = Array.isArray(schema.required) && {
    required: schema.required.filter((name) => !names.includes(name)),
  };
  return { ...schema, properties: Object.fromEntries(properties), ...required };
}

/** Inputs that may all be left out. */
export function optionalInputs(entries: [string, JsonObject][]): Inputs {
  return { properties: Object.fromEntries(entries), required: [] };
}

/** The loosest useful schema of a sample value. Some hosts reject an array with no `items`. */
export function schemaOfValue(value: unknown): JsonObject {
  if (Array.isArray(value)) return { type: 'array', items: schemaOfValue(value[0]) };
  if (isObject(value)) return { type: 'object' };
  return value === null || value === undefined ? {} : { type: typeof value };
}

/** The names that an object schema requires. */
export function requiredOf({ required }: JsonObject): string[] {
  return Array.isArray(required) ? required.map(toText) : [];
}
