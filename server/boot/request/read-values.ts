import { isObject, type JsonObject } from '#shared/json.ts';
import { schemaOfValue } from '#shared/tools/json-schema.ts';
import type { Input } from '../request-inputs.ts';
import { decoded } from './read-address.ts';
import { splitAt } from './read-curl.ts';
import { hasVariable } from './shell-words.ts';
import { isSecret, type Vault } from './vault.ts';

export type Pair = [name: string, value: unknown];

/** The fields of a query or a form. */
export function decodedPairs(text: string): [string, string][] {
  return text
    .split('&')
    .filter(Boolean)
    .map((field) => {
      const [name, value] = splitAt(field.replaceAll('+', ' '), '=');
      return [decoded(name), decoded(value)];
    });
}

/** A name that repeats is a list. Text becomes a number or a flag only if it would be sent as it was written. */
export function typedPairs(pairs: [string, string][]): Pair[] {
  const lists = new Map<string, string[]>();
  for (const [name, value] of pairs) lists.set(name, [...(lists.get(name) ?? []), value]);

  return [...lists].map(([name, values]): Pair => {
    const [value = ''] = values;
    if (values.length > 1 || name.endsWith('[]')) return [name, values];
    if (isSecret(name, value) || /^(q|query|search|text|name|zip|code)$/i.test(name)) return [name, value];
    if (value === 'true' || value === 'false') return [name, value === 'true'];
    return [name, /^-?[\d.]{1,15}$/.test(value) && String(Number(value)) === value ? Number(value) : value];
  });
}

/** Values as inputs with those defaults. Credentials and variables are not inputs: they go to the connection. */
export function splitValues(
  pairs: Pair[],
  place: 'query' | 'body',
  vault: Vault,
  notes: string[],
): { inputs: Input[]; fixed: Record<string, string> } {
  const isFixed = ([name, value]: Pair) => typeof value === 'string' && isPrivate(name, value);
  const fixed = pairs.filter(isFixed).map(([name, value]) => [name, vault.keep(name, String(value))]);
  const inputs = pairs
    .filter((pair) => !isFixed(pair))
    .map(([name, value]) => ({
      parameter: { name, in: place },
      schema: schemaWithDefault(name, value, notes),
      isRequired: true,
    }));
  return { inputs, fixed: Object.fromEntries(fixed) };
}

/** The schema of a value, which is also its default, unless a credential or a variable is inside it. */
export function schemaWithDefault(name: string, value: unknown, notes: string[]): JsonObject {
  if (!isPrivate(name, value)) return { ...schemaOf(value), default: value };
  notes.push(`“${name}” holds a credential or a variable, so it has no default, and each call must give it.`);
  return schemaOf(value);
}

function isPrivate(name: string, value: unknown): boolean {
  if (Array.isArray(value)) return value.some((each) => isPrivate(name, each));
  // In a list of tags or filters, "key" is the name of one.
  if (isObject(value))
    return Object.entries(value).some(([key, each]) => isPrivate(key === 'key' ? '' : key, each));
  return (
    typeof value === 'string' && (isSecret(name, value) || hasVariable(value) || /^\$\{\w+\}$/.test(value))
  );
}

/** A list's entries are described only as far as they agree, so that the value fits its own schema. */
function schemaOf(value: unknown): JsonObject {
  if (isObject(value)) {
    const properties = Object.entries(value).map(([name, each]) => [name, schemaOf(each)]);
    return { type: 'object', ...(properties.length > 0 && { properties: Object.fromEntries(properties) }) };
  }
  if (!Array.isArray(value)) return schemaOfValue(value);

  const schemas = value.map(schemaOf);
  const [first = {}] = schemas;
  if (schemas.every((each) => JSON.stringify(each) === JSON.stringify(first)))
    return { type: 'array', items: first };
  return { type: 'array', items: value.every(isObject) ? { type: 'object' } : {} };
}
