import { onTestFinished } from 'vitest';
import type { Engine } from '../engine.ts';
import { createLogger } from '../run/log.ts';
import { serveOverHttp } from '../transports/http.ts';

/** Serves an engine on loopback until the test ends, and keeps what it logs. */
export async function serveEngine(engine: Engine, env: NodeJS.ProcessEnv = {}, port = 0) {
  const logged: Record<string, unknown>[] = [];
  const log = createLogger(env, (line) => logged.push(JSON.parse(line)));
  const serving = await serveOverHttp({ engine, env, log }, { host: '127.0.0.1', port });
  const close = () => serving.close(0);
  onTestFinished(close);
  return { url: serving.url, logged, close };
}
