import { isObject } from '../json.ts';
import type { Connection } from '../project/schema.ts';

const VARIABLE = /\$\{([A-Za-z_]\w*)(\?)?\}/g;

/** A connection with its variables filled in. An API's also has their values, empty where one is not set. */
export type Filled<T extends Connection> = T & { variables?: Record<string, string> };

/** How a connection names an environment variable. */
export function variable(name: string): string {
  return `\${${name}}`;
}

/** The same for one that may be unset. The header, cookie or other entry that holds it is then left out. */
export function optionalVariable(name: string): string {
  return variable(`${name}?`);
}

/** The environment variables that a connection reads, optional ones too. */
export function variablesOf(connection: Connection): string[] {
  return [...new Set(mentions(connection).map(([, name = '']) => name))];
}

/** Those that it cannot be used without. */
export function requiredVariablesOf(connection: Connection): string[] {
  return [...new Set(mentions(connection).flatMap(([, name = '', optional]) => (optional ? [] : name)))];
}

function mentions({ id: _id, name: _name, ...settings }: Connection): RegExpExecArray[] {
  return [...JSON.stringify(settings).matchAll(VARIABLE)];
}

/** A connection with its variables filled in. Throws an error that names the required ones that are not set. */
export function withVariables<T extends Connection>(
  connection: T,
  env: Record<string, string | undefined>,
): Filled<T> {
  const read = (name: string) => (Object.hasOwn(env, name) && env[name]) || '';
  const missing = requiredVariablesOf(connection).filter((name) => !read(name));
  if (missing.length > 0)
    throw new Error(`“${connection.name}” needs the environment variable ${missing.join(' and ')}.`);

  const isUsable = (text: string) => {
    const names = Array.from(text.matchAll(VARIABLE), ([, name = '']) => name);
    return names.length === 0 || names.some(read);
  };
  const usable = JSON.stringify(connection, (key, each: unknown) => {
    if (!key || !isObject(each)) return each;
    if (key === 'basic') return isUsable(JSON.stringify(each)) ? each : undefined;
    return usableEntries(each, isUsable);
  });
  const filled: Filled<T> = JSON.parse(usable, (_key, each: unknown) =>
    typeof each === 'string' ? each.replace(VARIABLE, (_, name: string) => read(name)) : each,
  );

  filled.name = connection.name;
  if (connection.type === 'api')
    filled.variables = Object.fromEntries(variablesOf(connection).map((name) => [name, read(name)]));
  return filled;
}

/** Cookies share one header, and each of them stands alone. */
function usableEntries(entries: object, isUsable: (text: string) => boolean): object {
  const kept = Object.entries(entries).flatMap(([name, value]) => {
    const parts = (/^cookie$/i.test(name) ? String(value).split('; ') : [String(value)]).filter(isUsable);
    return parts.length > 0 ? [[name, parts.join('; ')]] : [];
  });
  return Object.fromEntries(kept);
}

/** A name such as `PETSTORE_API_KEY`, made from some words. */
export function variableName(...words: string[]): string {
  return (
    words
      .join('_')
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toUpperCase()
      .replace(/[^A-Z\d]+/g, '_')
      .replace(/^[_\d]+|_+$/g, '') || 'SECRET'
  );
}
