import { spawn } from 'node:child_process';
import { setTimeout as delay } from 'node:timers/promises';

const GRACE_MS = 500;
const POLL_MS = 20;

/** Waits for its stdin to close, which happens however this process ends, even by SIGKILL. */
const WATCHDOG = 'read _; kill -s TERM -- "-$0" && sleep 1 && kill -s KILL -- "-$0"';

/**
 * Takes charge of a process and all that it starts, such as the server behind `npx`. Gives the
 * function that ends them: they get a moment to go by themselves, then SIGTERM, then SIGKILL.
 */
export function guardGroup(leader: number): () => Promise<void> {
  const watchdog = spawn('/bin/sh', ['-c', WATCHDOG, String(leader)], {
    detached: true,
    env: { PATH: process.env.PATH },
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  // With no shell, the group is still ended on every orderly way out.
  const gone = new Promise((resolve) => watchdog.once('error', resolve).once('exit', resolve));

  return async () => {
    for (const signal of ['SIGTERM', 'SIGKILL'] as const) {
      if (await empties(leader)) break;
      send(leader, signal);
    }
    watchdog.kill('SIGKILL');
    await gone;
  };
}

async function empties(leader: number): Promise<boolean> {
  for (let waited = 0; waited < GRACE_MS; waited += POLL_MS) {
    if (!send(leader, 0)) return true;
    await delay(POLL_MS);
  }
  return false;
}

/** False if nothing is left in the group. */
function send(leader: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(-leader, signal);
  } catch {
    return false;
  }
}
