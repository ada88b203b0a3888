import { isObject, type JsonObject, toText } from '../json.ts';
import { percentEncode } from '../text/percent-encode.ts';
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

export const BINDING = /\{\{([^{}]*)\}\}/g;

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

/** A call's arguments. One that is bound to nothing is left out. */
export function resolveArguments(args: JsonObject | undefined, scope: Scope): JsonObject {
  const entries = Object.entries(args ?? {}).map(([name, value]) => [name, resolve(value, scope)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** An address. A value inside it is percent-encoded, unless the address starts with that value. */
export function resolveUrl(text: string, scope: Scope): string {
  return toText(resolveText(text.trim(), scope, (value, at) => (at === 0 ? value : percentEncode(value))));
}

function resolveText(text: string, scope: Scope, write = (value: string, _at: number) => value): unknown {
  const alone = soleBinding(text);
  if (alone) return getAt(scope, alone);

  return text.replace(BINDING, (whole, expression: string, at: number) => {
    const path = parseBinding(expression);
    return path ? write(toText(getAt(scope, path)), at) : whole;
  });
}

/** The path of every binding in a value, at any depth. */
export function bindingsIn(value: unknown): Path[] {
  if (typeof value === 'object' && value !== null) return Object.values(value).flatMap(bindingsIn);
  if (typeof value !== 'string') return [];
  return [...value.matchAll(BINDING)].map(([, text = '']) => parseBinding(text)).filter((path) => !!path);
}
