import { isObject } from '../json.ts';
import { formatPath, type Path } from './path.ts';
import { BINDING, parseBinding } from './resolve.ts';

/** These keys hold a path with no braces: conditions and actions. */
const BARE_KEYS = ['path', 'into'];

/** Rewrites every binding, condition and action that reads `from`, or something under it, to read `to`. */
export function renamePaths<T>(value: T, from: Path, to: Path): T;
export function renamePaths(value: unknown, from: Path, to: Path): unknown {
  function renamed(expression: string): string | undefined {
    const path = parseBinding(expression);
    const isUnder = path && from.every((key, depth) => path[depth] === key);
    return isUnder ? formatPath([...to, ...path.slice(from.length)]) : undefined;
  }

  function visit(each: unknown, key?: string): unknown {
    if (typeof each === 'string') {
      if (key && BARE_KEYS.includes(key)) return renamed(each) ?? each;
      return each.replace(BINDING, (whole, inner: string) =>
        renamed(inner) ? `{{${renamed(inner)}}}` : whole,
      );
    }
    if (!Array.isArray(each) && !isObject(each)) return each;

    // Typed-in rows are data, and can be long.
    if (key === 'rows') return each;

    // What did not change stays the same object, so that it is not drawn again.
    const entries = Object.entries(each).map(([name, child]) => [name, visit(child, name)] as const);
    if (entries.every(([name, child]) => child === Reflect.get(each, name))) return each;
    return Array.isArray(each) ? entries.map(([, child]) => child) : Object.fromEntries(entries);
  }
  return visit(value);
}
