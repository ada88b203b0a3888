import { formatPath, getAt } from '#shared/bindings/path.ts';
import { bindingsIn, type Scope } from '#shared/bindings/resolve.ts';
import { isObject } from '#shared/json.ts';

const MOST_KEYS = 6;

/** Says which binding misses the data that is there. Arguments and state come later, so they never miss. */
export function unmatchedBinding(text: string, scope: Scope): string | undefined {
  for (const path of bindingsIn(text).filter(([root]) => root === 'data' || root === 'item')) {
    const depth = path.findIndex((_key, at) => getAt(scope, path.slice(0, at + 1)) === undefined);
    if (depth < 1) continue;

    const above = path.slice(0, depth);
    const holder = getAt(scope, above);
    if (holder === null || (typeof holder === 'object' && Object.keys(holder).length === 0)) continue;

    const keys = isObject(holder) ? Object.keys(holder) : [];
    const listed = keys.slice(0, MOST_KEYS).join(', ') + (keys.length > MOST_KEYS ? ' and more' : '');
    return `Nothing matches ${formatPath(path)}.${listed && ` In ${formatPath(above)}: ${listed}.`}`;
  }
  return undefined;
}
