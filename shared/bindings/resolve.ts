import { isObject, type JsonObject, toText } from '../json.ts';
import { getAt, type Path, parsePath } from './path.ts';

export const ROOTS = ['input', 'data', 'state', 'item'] as const;

/** What bindings can read. */
export interface Scope {
  /** The arguments of the call that opened the view. */
  input?: JsonObject;
  /** That call's result. */
  data?: unknown;
  state?: unknown;
  /** The current entry, inside a repeating list. */
  item?: unknown;
}

const BINDING = /\{\{([^{}]*)\}\}/g;

/** The path inside `{{ }}`, if it starts at a known root. Other braces are plain text. */
export function parseBinding(expression: string): Path | undefined {
  const path = parsePath(expression.trim());
  return ROOTS.some((root) => root === path?.[0]) ? path : undefined;
}

/** The path, when the whole text is one binding. */
export function soleBinding(text: string): Path | undefined {
  return text.startsWith('{{') && text.endsWith('}}') ? parseBinding(text.slice(2, -2)) : undefined;
}

/** Fills in the bindings of a value, at any depth. What they read is never searched again. */
export function resolve(value: unknown, scope: Scope): unknown {
  if (typeof value === 'string') return resolveText(value, scope);
  if (Array.isArray(value)) return value.map((item) => resolve(item, scope));
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, resolve(item, scope)]));
}

function resolveText(text: string, scope: Scope): unknown {
  const alone = soleBinding(text);
  if (alone) return getAt(scope, alone);

  return text.replace(BINDING, (whole, expression: string) => {
    const path = parseBinding(expression);
    return path ? toText(getAt(scope, path)) : whole;
  });
}

/** The path of every binding in a value, at any depth. */
export function bindingsIn(value: unknown): Path[] {
  if (typeof value === 'object' && value !== null) return Object.values(value).flatMap(bindingsIn);
  if (typeof value !== 'string') return [];
  return [...value.matchAll(BINDING)].map(([, text = '']) => parseBinding(text)).filter((path) => !!path);
}
