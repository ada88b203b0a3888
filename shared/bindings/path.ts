import { isObject } from '../json.ts';

export type Path = readonly (string | number)[];

const FIRST_KEY = /^[\p{L}\p{N}_$-]+/u;
const NEXT_KEY = /^(?:\.([\p{L}\p{N}_$-]+)|\[(\d+)\]|\["([^"]*)"\])/u;

/** Parses `data.rows[0]["Unit price"]`. Gives undefined for anything else. */
export function parsePath(text: string): Path | undefined {
  const first = FIRST_KEY.exec(text)?.[0];
  if (!first) return undefined;

  const path: (string | number)[] = [first];
  for (let rest = text.slice(first.length); rest; ) {
    const match = NEXT_KEY.exec(rest);
    if (!match) return undefined;
    path.push(match[2] ? Number(match[2]) : (match[1] ?? match[3] ?? ''));
    rest = rest.slice(match[0].length);
  }
  return path;
}

/** Writes a path the way `parsePath` reads it. */
export function formatPath(path: readonly PropertyKey[]): string {
  return path
    .map((key, index) => {
      if (typeof key === 'number') return `[${key}]`;
      const name = String(key);
      if (FIRST_KEY.exec(name)?.[0] !== name) return `["${name}"]`;
      return index === 0 ? name : `.${name}`;
    })
    .join('');
}

/** Reads own properties only, so that no path reaches a prototype. */
export function getAt(root: unknown, path: Path): unknown {
  let value = root;
  for (const key of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
    value = Reflect.get(value, key);
  }
  return value;
}

/** Copies `root` with one value changed, sharing the rest. Undefined removes the key. */
export function setAt(root: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const child = setAt(getAt(root, [key]), rest, value);

  if (Array.isArray(root) && typeof key === 'number') {
    const items = [...root];
    items.splice(key, 1, ...(child === undefined ? [] : [child]));
    return items;
  }

  // A computed key is always an own property, even `__proto__`.
  const copy = { ...(isObject(root) ? root : {}), [key]: child };
  if (child === undefined) delete copy[key];
  return copy;
}
