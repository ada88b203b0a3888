import type { StudioSession } from '#shared/api/session.ts';
import { requestJson } from '../backend/request.ts';

const PATIENCE_MS = 15_000;
const LOCAL: StudioSession = { mode: 'local', signIn: 'none', workspace: 'shared', liveKeys: false };

/** Asks how this studio is run. It comes before any other request, since a new visitor's workspace is made by it. */
export function readAccess(): Promise<StudioSession> {
  // With the server down, the studio still opens on what this browser has kept.
  return requestJson<StudioSession>('/session', { signal: AbortSignal.timeout(PATIENCE_MS) }).catch(
    () => LOCAL,
  );
}
