import type { StudioSession } from '#shared/api/session.ts';
import { isObject } from '#shared/json.ts';
import { requestJson } from '../backend/request.ts';
import { readLocal, writeLocal } from '../state/local-storage.ts';

const PATIENCE_MS = 15_000;
const LAST = 'mcp-ui-last-access-v1';
const LOCAL: StudioSession = {
  mode: 'local',
  signIn: 'none',
  workspace: 'shared',
  liveKeys: false,
  storage: 'server',
};

/** Asks how this studio is run. It comes before any other request, since a new visitor's workspace is made by it. */
export async function readAccess(): Promise<StudioSession> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const access = await requestJson<StudioSession>('/session', { signal }).catch(lastAccess);
  if (access.signIn === 'needed') return access;

  writeLocal(LAST, access);
  const limit = access.maxRequestBytes;
  if (limit) await (await import('./fit-platform.ts')).fitPlatform(access, limit);
  return access;
}

/** With the server down, the studio still opens on what this browser has kept. */
function lastAccess(): StudioSession {
  const last = readLocal(LAST);
  return { ...LOCAL, ...(isObject(last) && last) };
}
