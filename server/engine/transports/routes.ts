import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { messageOf } from '#shared/error-message.ts';
import { asObject, toText } from '#shared/json.ts';
import { createAuthenticator } from '../auth/authenticator.ts';
import { type Caller, ownerOf } from '../auth/caller.ts';
import type { Engine } from '../engine.ts';
import type { Run } from '../run/run.ts';
import type { UnderWay } from '../run/under-way.ts';
import { loggedCaller, watchCalls } from '../run/watch-calls.ts';
import { createBodyRoom } from './body-room.ts';
import { originChecks } from './check-origin.ts';
import type { HttpSettings } from './http-settings.ts';
import { createMcpEndpoint } from './mcp-endpoint.ts';
import { addressOf, createRateLimit, networkOf } from './rate-limit.ts';
import { readBody } from './read-body.ts';
import { Refusal, reply } from './refusal.ts';

/** A client in a browser reads the metadata from any origin. */
const PUBLIC = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' };

/** A request, with what has been learnt of it. */
interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  caller?: Caller;
}

/** `/mcp` behind its checks, and `/health` and the OAuth metadata for anyone. */
export async function createRoutes(
  { engine, log }: Pick<Run, 'engine' | 'log'>,
  settings: HttpSettings,
  underWay: UnderWay,
): Promise<RequestListener> {
  const auth = await createAuthenticator(settings);
  const check = originChecks(settings);
  const limit = settings.perMinute > 0 ? createRateLimit(settings.perMinute) : undefined;
  const mcp = createMcpEndpoint(engine, watchCalls(log, underWay));
  const keepRoom = createBodyRoom((message) => new Refusal(503, 'BUSY', message, { 'retry-after': '1' }));
  const everyScope = () => scopesOf(engine, engine.listTools());

  /** Everyone with the key is the same caller, so their addresses tell them apart. */
  function count({ request, caller }: Exchange, messages: number) {
    if (!limit) return;
    const place = caller?.kind === 'oauth' ? '' : networkOf(addressOf(request, settings.proxies));
    limit(ownerOf(caller) + place, messages);
  }

  async function route(exchange: Exchange) {
    const { request, response } = exchange;
    const path = pathOf(request);
    if (path === '/health') return reply(response, 200, { status: 'ok' });
    if (path !== '/mcp' && !(settings.oauth && path.startsWith('/.well-known/'))) return notFound(response);

    check.host(request);
    if (path === '/mcp') return serveMcp(exchange);
    const metadata = auth?.metadataAt(path, request, everyScope);
    return metadata ? reply(response, 200, metadata, PUBLIC) : notFound(response);
  }

  async function serveMcp(exchange: Exchange) {
    const { request, response } = exchange;
    check.origin(request);
    try {
      exchange.caller = auth && (await auth.identify(request));
    } finally {
      // A failure counts against its address, apart from the callers there who succeed.
      count(exchange, 1);
    }

    const { caller } = exchange;
    keepRoom(request, response, settings.mostBodyBytes);
    const body = request.method === 'POST' ? await readBody(request, settings.mostBodyBytes) : undefined;
    const messages = [body].flat().map(asObject);
    if (messages.length > 1) count(exchange, messages.length - 1);
    if (caller?.kind === 'oauth') {
      const calls = messages.filter(({ method }) => method === 'tools/call');
      const tools = calls.map(({ params }) => ({ name: toText(asObject(params).name) }));
      auth?.requireScopes(request, caller, scopesOf(engine, tools));
    }

    // A subscription never ends by itself, so a shutdown does not wait for one.
    const end = messages[0]?.method === 'subscriptions/listen' ? undefined : underWay.begin();
    await mcp(request, response, body, caller).finally(end);
  }

  function refuse({ request, response, caller }: Exchange, error: unknown) {
    const { status, code, message, headers, detail } =
      error instanceof Refusal
        ? error
        : new Refusal(500, 'INTERNAL', 'The server failed.', {}, messageOf(error));
    const who = { ...loggedCaller(caller), address: addressOf(request, settings.proxies) };
    log[status >= 500 ? 'error' : 'warn']('refused', { status, code, reason: detail ?? message, ...who });
    if (response.headersSent) response.destroy();
    else reply(response, status, { error: message, code }, headers);
  }

  return (request, response) => {
    const exchange = { request, response };
    return route(exchange).catch((error: unknown) => refuse(exchange, error));
  };
}

/** A request's path, with no query and no last slash. */
export function pathOf({ url = '' }: IncomingMessage): string {
  return url.replace(/\/?(\?.*)?$/, '');
}

function scopesOf(engine: Engine, tools: { name: string }[]): string[] {
  return [...new Set(tools.flatMap(({ name }) => engine.scopesOf(name)))];
}

function notFound(response: ServerResponse): void {
  reply(response, 404, { error: 'The MCP endpoint is /mcp.', code: 'NOT_FOUND' });
}
