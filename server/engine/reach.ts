import { withVariables } from '#shared/connections/variables.ts';
import type { Connection } from '#shared/project/schema.ts';
import { type GuardedFetch, guardedFetch } from './outbound/guarded-fetch.ts';

/** All that an engine may do outside its project. */
export interface Reach {
  /** A connection with its variables filled in. Rejects if it may not be used. */
  open<T extends Connection>(connection: T): Promise<T>;
  fetch: GuardedFetch;
}

/** For a project that its user has chosen to run, as they would any script. */
export function trustingReach(env: NodeJS.ProcessEnv): Reach {
  return {
    open: async (connection) => withVariables(connection, env),
    fetch: guardedFetch({ allowsPrivate: true }),
  };
}
