import type { Project } from '#shared/project/schema.ts';
import { type AuthMode, missingAuthVariables } from '../auth/settings.ts';
import type { Engine } from '../engine.ts';
import type { Logger } from './log.ts';
import { missingConnectionVariables, unsetCredentials } from './variables.ts';

/** A project that is about to be served, with its settings. */
export interface Run {
  engine: Engine;
  project: Project;
  env: NodeJS.ProcessEnv;
  log: Logger;
  auth?: AuthMode;
  /** Finishes the writes under way, and lets go of their store. */
  closeRecords(): Promise<void>;
}

/**
 * Names every missing variable at once. One of authentication stops the start. One of a connection
 * only fails that connection's tools, so the others are served.
 */
export function checkVariables({ project, env, log, auth }: Run, asksCallers: boolean): void {
  const unset = unsetCredentials(project, env);
  if (unset.length > 0) log.warn(`Not set, so calls go out without: ${unset.join(', ')}.`, { unset });

  const ofAuth = asksCallers ? missingAuthVariables(auth, env) : [];
  const missing = [...ofAuth, ...missingConnectionVariables(project, env)];
  if (missing.length === 0) return;

  const named = `Missing environment ${missing.length > 1 ? 'variables' : 'variable'}: ${missing.join(', ')}.`;
  if (ofAuth.length > 0) throw new Error(named);
  log.error(`${named} The tools that need one will fail.`, { missing });
}
