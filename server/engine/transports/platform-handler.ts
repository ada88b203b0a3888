import type { IncomingMessage, RequestListener } from 'node:http';
import { checkVariables, type Run } from '../run/run.ts';
import { createUnderWay } from '../run/under-way.ts';
import { countIn } from '../run/variables.ts';
import { readHttpSettings } from './http-settings.ts';
import { isLoopback, isLoopbackUrl } from './listen.ts';
import { addressOf } from './rate-limit.ts';
import { reply } from './refusal.ts';
import { createRoutes, pathOf } from './routes.ts';

const UNPROTECTED =
  'This server has no authentication. Set MCP_API_KEY, or MCP_ALLOW_UNAUTHENTICATED=1 to let anyone call its tools.';

/** The routes of a server that stands behind a platform's proxy. */
export async function platformHandler(run: Run): Promise<RequestListener> {
  const { env, log } = run;
  checkVariables(run, true);
  const settings = {
    ...readHttpSettings(run, false),
    proxies: countIn(env, 'MCP_TRUST_PROXY') ?? 1,
    // Vercel routes by Host, so only the project's own domains arrive.
    takesHost: (name: string) => Boolean(env.VERCEL) || name.endsWith('.vercel.app'),
  };
  const routes = await createRoutes(run, settings, createUnderWay());
  if (settings.apiKey || settings.oauth || settings.allowUnauthenticated) return routes;

  log.warn(UNPROTECTED);
  return (request, response) =>
    pathOf(request) === '/mcp' && !isFromHere(request)
      ? reply(response, 503, { error: UNPROTECTED, code: 'NOT_CONFIGURED' })
      : routes(request, response);
}

/** A platform's proxy may itself be on loopback, but it passes on a public Host. */
function isFromHere(request: IncomingMessage): boolean {
  const called = `http://${request.headers.host}`;
  const addresses = [addressOf(request, 0), addressOf(request, 1)];
  return addresses.every(isLoopback) && URL.canParse(called) && isLoopbackUrl(new URL(called));
}
