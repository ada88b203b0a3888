import type { Connection } from '../project/schema.ts';

const VARIABLE = /\$\{([A-Za-z_]\w*)\}/g;

/** How a connection names an environment variable. */
export function variable(name: string): string {
  return `\${${name}}`;
}

/** The environment variables that a connection reads. */
export function variablesOf({ id: _id, name: _name, ...settings }: Connection): string[] {
  return [...new Set(Array.from(JSON.stringify(settings).matchAll(VARIABLE), ([, name = '']) => name))];
}

/** A connection with its variables filled in. Throws an error that names those that are not set. */
export function withVariables<T extends Connection>(
  connection: T,
  env: Record<string, string | undefined>,
): T {
  const read = (name: string) => (Object.hasOwn(env, name) && env[name]) || '';
  const missing = variablesOf(connection).filter((name) => !read(name));
  if (missing.length > 0)
    throw new Error(`“${connection.name}” needs the environment variable ${missing.join(' and ')}.`);

  const filled: T = JSON.parse(JSON.stringify(connection), (_key, each: unknown) =>
    typeof each === 'string' ? each.replace(VARIABLE, (_, name: string) => read(name)) : each,
  );
  return { ...filled, name: connection.name };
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
