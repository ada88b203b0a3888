import type { JsonObject } from '../json.ts';

/** A part of a schema, with the references that led to it. To meet one of those again is a cycle. */
export interface Source {
  schema: unknown;
  refs: string[];
}

/** One alternative of a schema: at most one type, and no references or combinations. */
export interface Shape {
  type?: string;
  keywords: JsonObject;
  /** The only values allowed, from `enum` or `const`. */
  values?: unknown[];
  /** A property or an item must satisfy each of its sources. */
  properties: Map<string, Source[]>;
  items: Source[];
  required: string[];
  /** Its own title as a branch of `anyOf` or `oneOf`, and the name of its definition. */
  title?: string;
  name?: string;
  /** A branch of `oneOf`, whose value may fit no other. */
  exclusive?: boolean;
  /** Behind a cycle, or a reference that leads nowhere. */
  unknowable?: boolean;
}

const LOWER = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems'];
const UPPER = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'];

/** What satisfies both shapes, or undefined if nothing can. The first one's words win. */
export function mergeShapes(first: Shape, second: Shape): Shape | undefined {
  const types = [...new Set([first.type, second.type].filter((type) => type !== undefined))].sort();
  if (types.length > 1 && types.join() !== 'integer,number') return undefined;
  const [type] = types;

  const values = (first.values ?? second.values)?.filter(
    (value) => hasType(value, type) && (!first.values || !second.values || includes(second.values, value)),
  );
  if (values?.length === 0) return undefined;

  const properties = new Map(first.properties);
  for (const [name, sources] of second.properties)
    properties.set(name, [...(properties.get(name) ?? []), ...sources]);

  return {
    type,
    values,
    properties,
    keywords: { ...second.keywords, ...first.keywords, ...tightest(first.keywords, second.keywords) },
    items: [...first.items, ...second.items],
    required: [...new Set([...first.required, ...second.required])],
    title: first.title ?? second.title,
    name: first.name ?? second.name,
    exclusive: first.exclusive || second.exclusive,
    unknowable: first.unknowable || second.unknowable,
  };
}

function includes(values: unknown[], value: unknown): boolean {
  return values.includes(value) || values.some((each) => JSON.stringify(each) === JSON.stringify(value));
}

function hasType(value: unknown, type: string | undefined): boolean {
  if (type === 'integer') return Number.isInteger(value);
  return !type || type === (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);
}

function tightest(first: JsonObject, second: JsonObject): JsonObject {
  const limits = [...LOWER, ...UPPER].flatMap((keyword) => {
    const [a, b] = [first[keyword], second[keyword]];
    if (typeof a !== 'number' || typeof b !== 'number') return [];
    return [[keyword, LOWER.includes(keyword) ? Math.max(a, b) : Math.min(a, b)]];
  });
  return Object.fromEntries(limits);
}
