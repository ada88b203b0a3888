import { setImmediate } from 'node:timers/promises';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { createMcpServer } from '../mcp-server.ts';
import type { Run } from '../run/run.ts';
import type { Serving } from '../run/stop-on-signal.ts';
import { createUnderWay } from '../run/under-way.ts';
import { watchCalls } from '../run/watch-calls.ts';

/** How long a host gets to read the last answers. */
const FLUSH_MS = 1000;

/** Serves the host that started this process, in either protocol era. */
export function serveOverStdio({ engine, log }: Run): Serving {
  const underWay = createUnderWay();
  const watch = watchCalls(log, underWay);
  serveStdio(() => {
    const server = createMcpServer(engine, { listChanged: Boolean(engine.onChange), watch });
    engine.onChange?.(() =>
      Promise.allSettled([server.sendToolListChanged(), server.sendResourceListChanged()]),
    );
    return server;
  });
  // A host ends a server by closing its stdin, or by going away. The servers behind this one go with it.
  for (const event of ['end', 'close']) process.stdin.once(event, engine.close);
  process.stdout.once('error', engine.close);

  return {
    underWay,
    async close(graceMs) {
      process.stdin.pause();
      await underWay.ended(graceMs);
      // An answer is written just after its call ends.
      await setImmediate();
      await new Promise((resolve) => {
        process.stdout.write('', resolve);
        setTimeout(resolve, FLUSH_MS);
      });
    },
  };
}
