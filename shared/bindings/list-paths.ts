import { isObject } from '../json.ts';
import { formatPath, type Path } from './path.ts';
import type { Scope } from './resolve.ts';

const MOST_DEPTH = 5;
const MOST_PATHS = 400;

export interface FoundPath {
  path: string;
  value: unknown;
}

/** What a binding could read in a scope, nearest root first. Of a list, only the first entry is followed. */
export function listPaths(scope: Scope): FoundPath[] {
  const found: FoundPath[] = [];

  function visit(path: Path, value: unknown) {
    if (found.length >= MOST_PATHS) return;
    const isWorthBinding = path.length > 1 || ((path[0] === 'item' || path[0] === 'data') && !isEmpty(value));
    if (isWorthBinding) found.push({ path: formatPath(path), value });
    if (typeof value !== 'object' || value === null || path.length >= MOST_DEPTH) return;

    if (!Array.isArray(value)) for (const [key, child] of Object.entries(value)) visit([...path, key], child);
    else {
      found.push({ path: formatPath([...path, 'length']), value: value.length });
      if (value.length > 0) visit([...path, 0], value[0]);
    }
  }

  const nearestFirst = ['item', 'data', 'input', 'state'] as const;
  for (const root of nearestFirst) visit([root], scope[root]);
  return found;
}

function isEmpty(value: unknown): boolean {
  return value === undefined || (isObject(value) && Object.keys(value).length === 0);
}
