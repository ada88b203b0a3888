import { existsSync, readFileSync, statSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { requiredVariablesOf, variablesOf } from '#shared/connections/variables.ts';
import { toText } from '#shared/json.ts';
import type { Connection, Project } from '#shared/project/schema.ts';

/** Adds a `.env` file's variables to those that are set already, if there is such a file. */
export function loadEnvFile(file: string, env: NodeJS.ProcessEnv): void {
  // Python's virtual environments are often folders of this name.
  if (!existsSync(file) || statSync(file).isDirectory()) return;
  const text = new TextDecoder().decode(readFileSync(file));
  for (const [name, value] of Object.entries(parseEnv(text))) env[name] ??= toText(value);
}

type Connected = Pick<Project, 'tools' | 'connections' | 'mock'>;

/** The variables that are not set, of the connections that a tool really uses. */
export function missingConnectionVariables(project: Connected, env: NodeJS.ProcessEnv): string[] {
  const needed = usedConnections(project).flatMap(requiredVariablesOf);
  return [...new Set(needed)].filter((name) => !env[name]);
}

/** The variables of connections that need none and have none. They are often alternatives, so one is enough. */
export function unsetCredentials(project: Connected, env: NodeJS.ProcessEnv): string[] {
  const optional = usedConnections(project).filter((each) => requiredVariablesOf(each).length === 0);
  const unset = optional.map(variablesOf).filter((names) => !names.some((name) => env[name]));
  return [...new Set(unset.flat())];
}

function usedConnections({ tools, connections, mock }: Connected): Connection[] {
  const used = new Set(
    tools.flatMap((tool) =>
      'connection' in tool.source && !(mock && tool.mock) ? tool.source.connection : [],
    ),
  );
  return connections.filter(({ id }) => used.has(id));
}

/** A variable that is a count. Undefined if it is not set. */
export function countIn(env: NodeJS.ProcessEnv, name: string, least = 0): number | undefined {
  const text = env[name]?.trim();
  if (!text) return undefined;
  if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`${name} must be a whole number from ${least} to 999999999, but it is "${text}".`);
}

/** A variable that is on or off. */
export function isOn(env: NodeJS.ProcessEnv, name: string): boolean {
  return /^(1|true|yes)$/i.test(env[name]?.trim() ?? '');
}
