import { asObject, isObject, type JsonObject } from '#shared/json.ts';
import { CALL_LIMITS } from '#shared/limits.ts';
import { hasType, ownKeywords } from './keywords.ts';
import { type Merged, schemaMerger } from './merge-schema.ts';
import { listOf } from './parse-description.ts';
import type { Reading } from './references.ts';

const MOST_DEPTH = 8;
/** A model reads every schema, and a few references can stand for millions of them. */
const MOST_SCHEMAS = { request: CALL_LIMITS.requestSchemas, reply: 120 };

type Direction = keyof typeof MOST_SCHEMAS;

interface Walk {
  merge(written: unknown): Merged;
  /** Properties with this flag do not go in this direction. */
  absent: 'readOnly' | 'writeOnly';
  left: number;
}

/** A schema with no references, as deep as its size allows. Where it is cut, or refers to itself, only the type is checked. */
export function convertSchema(written: unknown, direction: Direction, reading: Reading): JsonObject {
  const schema = deepestThatFits(written, direction, reading);
  reading.spend?.(schema);
  return schema;
}

function deepestThatFits(written: unknown, direction: Direction, reading: Reading): JsonObject {
  const merge = schemaMerger(reading);
  const absent = direction === 'request' ? 'readOnly' : 'writeOnly';

  for (let depth = MOST_DEPTH; depth > 1; depth--) {
    const walk: Walk = { merge, absent, left: MOST_SCHEMAS[direction] };
    const schema = convert(written, depth, [], walk);
    if (walk.left >= 0) return schema;
  }
  return convert(written, 1, [], { merge, absent, left: Infinity });
}

function convert(written: unknown, depth: number, above: unknown[], walk: Walk): JsonObject {
  const { schema, origins } = walk.merge(written);
  const own = ownKeywords(schema);
  walk.left--;
  if (depth <= 0 || walk.left < 0 || above.some((each) => origins.has(each)))
    return cutShort(schema, own, walk);

  const path = [...above, ...origins];
  const inner = (child: unknown) => convert(child, depth - 1, path, walk);
  // A subtype includes its parent, and so the parent's list of subtypes.
  const listed = listOf(schema.oneOf ?? schema.anyOf);
  const isSubtype = listed.some((each) =>
    [...origins].some((origin) => walk.merge(each).origins.has(origin)),
  );

  const whole = {
    ...own,
    ...(hasType(own, 'object') && objectParts(schema, inner, walk)),
    ...(hasType(own, 'array') && { items: inner(itemsOf(schema)) }),
  };
  return withVariants(whole, isSubtype ? [] : listed.map(inner), schema.nullable === true);
}

/** A list's items keep their type, since a list of anything says too little. */
function cutShort(schema: JsonObject, own: JsonObject, walk: Walk): JsonObject {
  if (!hasType(own, 'array')) return own;
  const items = ownKeywords(walk.merge(itemsOf(schema)).schema);
  return { ...own, items: hasType(items, 'array') ? { ...items, items: {} } : items };
}

/** A tuple becomes a list of any of its members. Choices written on a list are meant for its items. */
function itemsOf({ items, prefixItems, enum: choices }: JsonObject): unknown {
  const members = [...listOf(prefixItems), ...[items].flat()].filter(isObject);
  if (members.length > 1) return { anyOf: members };
  const areOfItems = Array.isArray(choices) && !choices.some(Array.isArray);
  return areOfItems ? { allOf: [{ enum: choices }, members[0]] } : members[0];
}

function objectParts(schema: JsonObject, inner: (child: unknown) => JsonObject, walk: Walk): JsonObject {
  const all = Object.entries(asObject(schema.properties));
  const present = all.filter(([, child]) => walk.merge(child).schema[walk.absent] !== true);
  const required = present
    .filter(([name, child]) => listOf(schema.required).includes(name) || asObject(child).required === true)
    .map(([name]) => name);

  const others = schema.additionalProperties;
  return {
    ...(all.length > 0 && {
      properties: Object.fromEntries(present.map(([name, child]) => [name, inner(child)])),
    }),
    ...(required.length > 0 && { required }),
    ...(isObject(others) && !schema.patternProperties && { additionalProperties: inner(others) }),
    ...(others === true && { additionalProperties: true }),
  };
}

/** Never `oneOf`: once variants are cut short, a value may fit several. */
function withVariants(schema: JsonObject, variants: JsonObject[], isNullable: boolean): JsonObject {
  const [first] = variants;
  // One that says nothing of its own, such as a bare list of required names, allows everything.
  if (!first || variants.some((each) => !each.type && !each.enum && !each.anyOf)) return schema;
  if (variants.length === 1 && !schema.properties && !isNullable) return { ...first, ...schema };
  return { ...schema, anyOf: isNullable && !schema.type ? [...variants, { type: 'null' }] : variants };
}
