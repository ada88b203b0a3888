import { asObject, isObject, type JsonObject } from '#shared/json.ts';
import { listOf } from './parse-description.ts';
import { type Reading, target } from './references.ts';

/** A schema with its `$ref` and `allOf` folded in. What is inside it is still as written. */
export interface Merged {
  schema: JsonObject;
  /** The schemas that it refers to by name, by which a cycle is known. */
  origins: Set<unknown>;
}

/** Folds schemas, each of them once however often it is used. */
export function schemaMerger(reading: Reading): (written: unknown) => Merged {
  const done = new Map<unknown, Merged>();

  return function merge(written): Merged {
    const known = done.get(written);
    if (known) return known;
    const empty = { schema: {}, origins: new Set() };
    if (!isObject(written)) return empty;
    // One that includes itself finds this.
    done.set(written, empty);

    const { $ref, allOf, ...own } = written;
    const referred = typeof $ref === 'string' ? [target($ref, reading)] : [];
    const parts = [...referred, ...listOf(allOf)].map(merge);
    // An alias is the schema that it stands for, but one that adds properties is a new one.
    const isAlias = !own.properties && parts.filter(({ schema }) => schema.properties).length < 2;
    const merged = {
      schema: [...parts.map(({ schema }) => schema), own].reduce(combined, {}),
      origins: new Set([written, ...(isAlias ? parts.flatMap(({ origins }) => [...origins]) : [])]),
    };
    done.set(written, merged);
    return merged;
  };
}

function combined(base: JsonObject, added: JsonObject): JsonObject {
  const properties = new Map(Object.entries(asObject(base.properties)));
  for (const [name, schema] of Object.entries(asObject(added.properties))) {
    const before = properties.get(name);
    properties.set(name, before && before !== schema ? { allOf: [before, schema] } : schema);
  }

  // An example of a part is not one of the whole.
  const { example: _one, examples: _several, ...general } = base;
  const required = [...new Set([...listOf(base.required), ...listOf(added.required)])];
  return {
    ...(added.properties ? general : base),
    ...added,
    ...(properties.size > 0 && { properties: Object.fromEntries(properties) }),
    ...(required.length > 0 && { required }),
  };
}
