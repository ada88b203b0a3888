import type { Run } from '../run/run.ts';
import type { Serving } from '../run/stop-on-signal.ts';
import { createUnderWay } from '../run/under-way.ts';
import { boundedServer } from './bounded-server.ts';
import { readHttpSettings } from './http-settings.ts';
import { type Address, isLoopback, listen, printedName } from './listen.ts';
import { reply } from './refusal.ts';
import { createRoutes } from './routes.ts';

/** Longer than the usual load balancer keeps a connection, so that it never reuses one that is closing. */
const KEEP_ALIVE_MS = 65_000;
/** How long the last answers get to reach slow clients. */
const FLUSH_MS = 1000;

export interface HttpOptions extends Address {
  allowUnauthenticated?: boolean;
}

export interface ServingHttp extends Serving {
  url: string;
  /** What callers may show, for the log. */
  auth: string;
}

/** Listens, unless that would open the tools to a network by accident. */
export async function serveOverHttp(
  run: Pick<Run, 'engine' | 'env' | 'log' | 'auth'>,
  { allowUnauthenticated, ...address }: HttpOptions,
): Promise<ServingHttp> {
  const { host } = address;
  const settings = readHttpSettings(run, isLoopback(host));
  const auth = [settings.oauth && 'oauth', settings.apiKey && 'key'].filter(Boolean).join(' or ');
  if (!auth && !isLoopback(host)) {
    const risk = 'anyone who can reach it can call its tools';
    if (!allowUnauthenticated && !settings.allowUnauthenticated)
      throw new Error(
        `Set MCP_API_KEY before listening on ${host}, or ${risk}. If you mean that, pass --allow-unauthenticated.`,
      );
    run.log.warn(`This server listens on ${host} with no authentication, so ${risk}.`);
  }

  const underWay = createUnderWay();
  const allowedHosts = [printedName(host), ...settings.allowedHosts];
  const routes = await createRoutes(run, { ...settings, allowedHosts }, underWay);
  const server = boundedServer(settings.mostOpenRequests, (request, response) => {
    if (server.listening) return routes(request, response);
    const headers = { connection: 'close', 'retry-after': '1' };
    reply(response, 503, { error: 'The server is stopping.', code: 'STOPPING' }, headers);
  });
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  const { url } = await listen(server, address);

  async function close(graceMs: number) {
    const closed = new Promise((resolve) => server.close(resolve));
    await underWay.ended(graceMs);
    server.closeIdleConnections();
    const timer = setTimeout(() => server.closeAllConnections(), FLUSH_MS);
    await closed;
    clearTimeout(timer);
  }
  return { url, auth: auth || 'none', underWay, close };
}
