import { getAt } from '../bindings/path.ts';
import { asObject, isObject, type JsonObject } from '../json.ts';
import { LIMITS } from '../limits.ts';
import { mergeShapes, type Shape, type Source } from './merge-shapes.ts';

/** Past these, a schema is too tangled for anything but a JSON editor. */
const MOST_STEPS = LIMITS.schemaSteps;
const MOST_SHAPES = 1000;

const ANYTHING: Shape = { keywords: {}, properties: new Map(), required: [], items: [] };
const UNKNOWABLE: Shape = { ...ANYTHING, unknowable: true };

interface Walk {
  root: JsonObject;
  steps: number;
}

/** A schema's own root, as the start of a walk. */
export function rootSource(schema: JsonObject): Source {
  return { schema, refs: ['#'] };
}

/** The alternatives that satisfy all the sources, with references and combinations worked out. */
export function shapesOf(sources: Source[], root: JsonObject): Shape[] {
  const walk = { root, steps: 0 };
  return combine(sources.map((source) => expand(source, walk))).map((shape) => ({
    ...shape,
    type: shape.type ?? impliedType(shape),
  }));
}

function combine(factors: Shape[][]): Shape[] {
  return factors.reduce(
    (shapes, factor) =>
      shapes.length * factor.length > MOST_SHAPES
        ? [UNKNOWABLE]
        : shapes.flatMap((shape) => factor.flatMap((other) => mergeShapes(shape, other) ?? [])),
    [ANYTHING],
  );
}

function expand({ schema, refs }: Source, walk: Walk): Shape[] {
  if (schema === false) return [];
  if (!isObject(schema)) return [ANYTHING];
  if (++walk.steps > MOST_STEPS) return [UNKNOWABLE];

  const inner = (each: unknown) => expand({ schema: each, refs }, walk);
  const alternatives = (['anyOf', 'oneOf'] as const).flatMap((keyword) => {
    const branches = listOf(schema[keyword]).flatMap((branch) =>
      inner(branch).map((shape) => asBranch(shape, branch, keyword === 'oneOf')),
    );
    return branches.length > 0 ? [branches] : [];
  });
  const shapes = combine([
    ownShapes(schema, refs),
    ...(typeof schema.$ref === 'string' ? [follow(schema.$ref, refs, walk)] : []),
    ...listOf(schema.allOf).map(inner),
    ...alternatives,
  ]);

  // OpenAPI 3.0's way to allow null.
  const allowsNull = schema.nullable === true && (!schema.enum || listOf(schema.enum).includes(null));
  return allowsNull ? [...shapes, { ...ANYTHING, type: 'null' }] : shapes;
}

function asBranch(shape: Shape, branch: unknown, exclusive: boolean): Shape {
  const { title } = shape.keywords;
  const { $ref } = asObject(branch);
  const name = typeof $ref === 'string' ? $ref.split('/').at(-1) : undefined;
  return { ...shape, exclusive, title: shape.title ?? (typeof title === 'string' ? title : undefined), name };
}

function follow(ref: string, refs: string[], walk: Walk): Shape[] {
  const schema = refs.includes(ref) ? undefined : targetOf(ref, walk.root);
  return schema === undefined ? [UNKNOWABLE] : expand({ schema, refs: [...refs, ref] }, walk);
}

function targetOf(ref: string, root: JsonObject): unknown {
  if (ref.startsWith('#/')) return getAt(root, ref.split('/').slice(1).map(fromPointer));
  const definitions = Object.values({ ...asObject(root.definitions), ...asObject(root.$defs) }).map(asObject);
  return definitions.find(({ $id, $anchor }) => $id === ref || `#${$anchor}` === ref);
}

function fromPointer(step: string): string {
  const plain = step.replace(
    /(%[\da-f]{2})+/gi,
    (escaped) => new URLSearchParams(`_=${escaped}`).get('_') ?? '',
  );
  return plain.replaceAll('~1', '/').replaceAll('~0', '~');
}

/** One shape for each type that the schema itself names. */
function ownShapes(schema: JsonObject, refs: string[]): Shape[] {
  // Which of these apply depends on the values, so they are offered and the tool is the judge.
  const conditional = [schema.then, schema.else, ...Object.values(asObject(schema.dependentSchemas))];
  const properties = [...conditional, schema].flatMap((each) =>
    Object.entries(asObject(asObject(each).properties)),
  );
  const shape: Shape = {
    keywords: schema,
    values: 'const' in schema ? [schema.const] : Array.isArray(schema.enum) ? schema.enum : undefined,
    properties: new Map(properties.map(([name, property]) => [name, [{ schema: property, refs }]])),
    required: listOf(schema.required).filter((name) => typeof name === 'string'),
    items: isObject(schema.items) ? [{ schema: schema.items, refs }] : [],
  };

  const types = [schema.type].flat().filter((type) => typeof type === 'string');
  if (types.length === 0) return [shape];
  return types.flatMap((type) => mergeShapes(shape, { ...ANYTHING, type }) ?? []);
}

function impliedType({ properties, required, items, keywords }: Shape): string | undefined {
  if (properties.size > 0 || required.length > 0) return 'object';
  if (items.length > 0) return 'array';
  return ['pattern', 'minLength', 'maxLength'].some((keyword) => keyword in keywords) ? 'string' : undefined;
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}
