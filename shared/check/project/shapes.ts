import type { Path } from '../../bindings/path.ts';
import { soleBinding } from '../../bindings/resolve.ts';
import { asObject, isObject } from '../../json.ts';

/** What a value is known to hold. Undefined stands for one that may hold anything. */
export type Shape = { keys: Map<string, Shape>; isList?: boolean; item?: Shape } | undefined;

const OPENERS = ['$ref', 'anyOf', 'oneOf', 'allOf', 'patternProperties', 'additionalProperties', 'then'];

/** An object with these keys, and no others. */
export function objectOf(entries: [string, Shape][]): Shape {
  return { keys: new Map(entries) };
}

/** An object with these keys, which may each hold anything. */
export function withKeys(names: string[]): Shape {
  return objectOf(names.map((name) => [name, undefined]));
}

/** The shape of an example. What is empty, null or bound says nothing. */
export function shapeOfValue(value: unknown): Shape {
  if (Array.isArray(value)) return listOf(either(value.map(shapeOfValue)));
  if (value === null || value === undefined || (typeof value === 'string' && soleBinding(value)))
    return undefined;
  const entries = Object.entries(asObject(value));
  if (isObject(value) && entries.length === 0) return undefined;
  return objectOf(entries.map(([key, child]) => [key, shapeOfValue(child)]));
}

/** The shape that a JSON Schema promises, as far as it plainly does. */
export function shapeOfSchema(schema: unknown): Shape {
  if (!isObject(schema) || OPENERS.some((keyword) => schema[keyword])) return undefined;
  if (schema.type === 'array') return listOf(shapeOfSchema(schema.items));
  const entries = Object.entries(asObject(schema.properties));
  const isScalar = ['string', 'number', 'integer', 'boolean'].some((type) => type === schema.type);
  if (entries.length === 0 && !isScalar) return undefined;
  return objectOf(entries.map(([key, child]) => [key, shapeOfSchema(child)]));
}

/** All that any of some values may hold. */
export function either(shapes: Shape[]): Shape {
  const known = shapes.filter((shape) => shape !== undefined);
  if (known.length <= 1 || known.length < shapes.length) return shapes.length === 1 ? known[0] : undefined;

  const children = new Map<string, Shape[]>();
  for (const [key, child] of known.flatMap(({ keys }) => [...keys]))
    if (!children.get(key)?.push(child)) children.set(key, [child]);
  const items = known.filter(({ isList }) => isList).map(({ item }) => item);
  const keys = new Map([...children].map(([key, all]) => [key, either(all)]));
  return { keys, isList: items.length > 0, item: either(items) };
}

/** Follows a path. `missing` is the depth of the first key that is not there, and `shape` is then its holder. */
export function follow(start: Shape, path: Path): { shape: Shape; missing?: number } {
  let shape = start;
  for (const [depth, key] of path.entries()) {
    if (!shape) break;
    if (shape.isList && /^\d+$/.test(String(key))) shape = shape.item;
    else if (shape.keys.has(String(key))) shape = shape.keys.get(String(key));
    else return { shape, missing: depth };
  }
  return { shape };
}

/** A list of such entries. */
export function listOf(item: Shape): Shape {
  return { keys: new Map([['length', objectOf([])]]), isList: true, item };
}
