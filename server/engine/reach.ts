import { variable, variablesOf, withVariables } from '#shared/connections/variables.ts';
import type { Connection } from '#shared/project/schema.ts';
import { type GuardedFetch, guardedFetch } from './outbound/guarded-fetch.ts';
import type { ServerPool } from './upstream/pool.ts';

/** A shorter value is no secret, and masking it would garble the text around it. */
const SHORTEST_SECRET = 4;

/** All that an engine may do outside its project. */
export interface Reach {
  /** A connection with its variables filled in. Rejects if it may not be used. */
  open<T extends Connection>(connection: T): Promise<T>;
  fetch: GuardedFetch;
  /** The clients of other MCP servers. Their code is loaded when this is first called. */
  servers(): Promise<ServerPool>;
  /** Disconnects from those servers, and ends every process that was started for them. */
  close(): Promise<void>;
}

export interface ReachRules {
  allowsPrivate: boolean;
  /** The values that a connection's variables may take. Rejects if it may not be used. */
  valuesFor(connection: Connection): Promise<NodeJS.ProcessEnv>;
  /** Of this process, for its settings. */
  env: NodeJS.ProcessEnv;
}

/** A reach within some rules. Whoever makes one closes it. */
export function createReach({ allowsPrivate, valuesFor, env }: ReachRules): Reach {
  const fetch = guardedFetch({ allowsPrivate });
  const timeoutMs = timeoutIn(env);
  const secrets = new Map<string, string>();
  let pool: Promise<ServerPool> | undefined;

  return {
    fetch,
    async open(connection) {
      const values = await valuesFor(connection);
      const filled = withVariables(connection, values);
      for (const name of variablesOf(connection)) secrets.set(values[name] ?? '', name);
      return filled;
    },
    servers() {
      pool ??= import('./upstream/pool.ts').then(({ createPool }) =>
        createPool({ fetch, timeoutMs, mask: (text) => masked(text, secrets) }),
      );
      return pool;
    },
    close: async () => (await pool)?.close(),
  };
}

/** For a project that its user has chosen to run, as they would any script. */
export function trustingReach(env: NodeJS.ProcessEnv): Reach {
  return createReach({ allowsPrivate: true, valuesFor: async () => env, env });
}

function timeoutIn({ MCP_UPSTREAM_TIMEOUT_SECONDS: text }: NodeJS.ProcessEnv): number {
  const seconds = Number(text || 60);
  if (seconds > 0 && seconds <= 86_400) return seconds * 1000;
  throw new Error(
    `MCP_UPSTREAM_TIMEOUT_SECONDS must be a number above 0 and up to 86400, but it is "${text}".`,
  );
}

/** The longest go first, since one value may hold another. */
function masked(text: string, secrets: Map<string, string>): string {
  return [...secrets]
    .filter(([value]) => value.length >= SHORTEST_SECRET)
    .sort(([a], [b]) => b.length - a.length)
    .flatMap(([value, name]) =>
      [value, JSON.stringify(value).slice(1, -1), encodeURIComponent(value)].map((form) => ({ form, name })),
    )
    .reduce((rest, { form, name }) => rest.split(form).join(variable(name)), text);
}
