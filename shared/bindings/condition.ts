import { isBlank, toText } from '../json.ts';
import type { Condition } from '../project/schema.ts';
import { getAt } from './path.ts';
import { parseBinding, resolve, type Scope } from './resolve.ts';

/** Whether a node's `when` holds. Values compare as text, since a number being typed is still text. */
export function holds(condition: Condition | undefined, scope: Scope): boolean {
  if (!condition) return true;
  const path = parseBinding(condition.path);
  const actual = path && getAt(scope, path);
  const expected = resolve(condition.value, scope);
  const empty = isBlank(actual) || actual === false;

  switch (condition.op) {
    case 'equals':
      return same(actual, expected);
    case 'notEquals':
      return !same(actual, expected);
    case 'contains':
      return Array.isArray(actual)
        ? actual.some((item) => same(item, expected))
        : toText(actual).toLowerCase().includes(toText(expected).toLowerCase());
    case 'greaterThan':
      return !empty && order(actual, expected) > 0;
    case 'lessThan':
      return !empty && order(actual, expected) < 0;
    case 'isEmpty':
      return empty;
    case 'isNotEmpty':
      return !empty;
  }
}

function same(actual: unknown, expected: unknown): boolean {
  // A checkbox that nobody has touched is off.
  if (isBlank(actual) && toText(expected) === 'false') return true;
  return toText(actual) === toText(expected);
}

/** Numbers compare by size, and anything else as text, which also orders ISO dates. */
function order(actual: unknown, expected: unknown): number {
  const one = toText(actual);
  const other = toText(expected);
  const difference = Number(one) - Number(other);
  return Number.isNaN(difference) ? one.localeCompare(other) : difference;
}
