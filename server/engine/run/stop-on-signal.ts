import type { Run } from './run.ts';
import type { UnderWay } from './under-way.ts';
import { countIn } from './variables.ts';

const USUAL_GRACE_SECONDS = 10;
const LONGEST_GRACE_SECONDS = 86_400;

/** A transport that is serving. */
export interface Serving {
  underWay: UnderWay;
  /** Takes no more calls, and resolves once those under way are answered or the time is up. */
  close(graceMs: number): Promise<void>;
}

/** How long calls under way get to finish. */
export function graceMsIn(env: NodeJS.ProcessEnv): number {
  return Math.min(countIn(env, 'MCP_SHUTDOWN_SECONDS') ?? USUAL_GRACE_SECONDS, LONGEST_GRACE_SECONDS) * 1000;
}

/** On SIGINT or SIGTERM: finishes the calls and the writes under way, ends the servers behind this one, and exits. */
export function stopOnSignal({ engine, log, closeRecords }: Run, serving: Serving, graceMs: number): void {
  let isStopping = false;

  async function stop(signal: string) {
    // Under `npm start`, one Ctrl-C arrives twice.
    if (isStopping) return;
    isStopping = true;

    const closed = serving.close(graceMs);
    log.info('Stopping', { signal });
    await closed;
    if (serving.underWay.count() > 0) log.warn('Calls were cut off, since MCP_SHUTDOWN_SECONDS had passed.');
    await Promise.allSettled([closeRecords(), engine.close()]);
    process.exit();
  }
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, stop);
}
