import { asObject, type JsonObject } from '#shared/json.ts';
import type { SourceOf, Tool } from '#shared/project/schema.ts';
import { PLACEHOLDER } from './request-url.ts';
import type { Parameter } from './styles.ts';

/** A source's parameters. Each `{name}` of its path is one, and if it lists none, so is every other argument. */
export function parametersOf({ path, parameters, body }: SourceOf<'http'>, inputs: string[]): Parameter[] {
  const inPath = placeholdersOf(path);
  const listed =
    parameters ??
    inputs
      .filter((name) => !inPath.includes(name) && name !== body?.input)
      .map((name): Parameter => ({ name, in: body && !body.input ? 'body' : 'query' }));

  const unlisted = inPath.filter((name) => !listed.some((each) => each.in === 'path' && each.name === name));
  return [...unlisted.map((name): Parameter => ({ name, in: 'path' })), ...listed];
}

/** The names in a path such as `/pets/{id}`. */
export function placeholdersOf(path: string): string[] {
  return [...new Set(Array.from(path.matchAll(PLACEHOLDER), ([, name = '']) => name))];
}

/** The defaults that a tool's request cannot go without. Other defaults are the API's own to apply. */
export function neededDefaults({ source, inputSchema }: Tool): JsonObject {
  if (source.type !== 'http') return {};
  const properties = asObject(inputSchema?.properties);
  const needed = parametersOf(source, [])
    .filter((parameter) => parameter.required || parameter.in === 'path')
    .map(({ name, input = name }) => input)
    .concat((source.body?.required && source.body.input) || []);

  const defaults = needed.map((name) => [name, asObject(properties[name]).default]);
  return Object.fromEntries(defaults.filter(([, value]) => value !== undefined));
}
