import { asObject, type JsonObject } from '#shared/json.ts';
import { uniqueName } from '#shared/text/names.ts';
import { listOf, typeOfSchema } from './type-of-schema.ts';

/** Takes a free type name that is close to some words. */
export function claimName(words: string, taken: Set<string>): string {
  const joined = (words.match(/[A-Za-z\d]+/g) ?? []).map(
    (word) => word.charAt(0).toUpperCase() + word.slice(1),
  );
  const name = uniqueName(joined.join('').replace(/^(?=\d|$)/, '_'), taken, '');
  taken.add(name);
  return name;
}

/** Declares a schema under a name, and a type for each part of it that a `$ref` points at. */
export function declareSchema(name: string, root: JsonObject, taken: Set<string>): string[] {
  const names = new Map<unknown, string>([[root, name]]);

  function nameOf(ref: string): string {
    const target = pointedAt(ref, root);
    if (target === undefined) return 'unknown';
    const found = names.get(target) ?? claimName(`${name} ${ref.split('/').at(-1)}`, taken);
    names.set(target, found);
    return found;
  }

  // The loop also meets the parts that are named while it runs.
  const declarations: string[] = [];
  for (const [schema, each] of names) {
    const type = isItself(schema, root) ? 'unknown' : typeOfSchema(schema, nameOf);
    declarations.push(`export type ${each} = ${type};`);
  }
  return declarations;
}

function pointedAt(ref: unknown, root: JsonObject): unknown {
  if (typeof ref !== 'string' || !/^#(\/|$)/.test(ref)) return undefined;
  return ref
    .split('/')
    .slice(1)
    .reduce<unknown>((at, step) => {
      const key = decoded(step).replaceAll('~1', '/').replaceAll('~0', '~');
      return typeof at === 'object' && at && Object.hasOwn(at, key) ? Reflect.get(at, key) : undefined;
    }, root);
}

function decoded(step: string): string {
  try {
    return decodeURIComponent(step);
  } catch {
    return step;
  }
}

/** TypeScript lets a type refer to itself only inside an object or a list. */
function isItself(schema: unknown, root: JsonObject): boolean {
  const partsOf = (each: unknown) => {
    const { $ref, anyOf, oneOf, allOf } = asObject(each);
    return [pointedAt($ref, root), ...[anyOf, oneOf, allOf].flatMap(listOf)];
  };
  const reached = new Set(partsOf(schema));
  for (const each of reached) for (const part of partsOf(each)) reached.add(part);
  return reached.has(schema);
}
