import { createHash, timingSafeEqual } from 'node:crypto';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { hostHeaderValidation, originValidation, toNodeHandler } from '@modelcontextprotocol/node';
import { createMcpHandler, localhostAllowedHostnames } from '@modelcontextprotocol/server';
import { createWaitingCalls } from '../elicit/waiting-calls.ts';
import type { Engine } from '../engine.ts';
import { createMcpServer } from '../mcp-server.ts';
import { type Address, isLoopback, type Listening, listen, printedName } from './listen.ts';
import { createSessions } from './sessions.ts';

export interface HttpOptions extends Address {
  /** The bearer token that `/mcp` asks for. */
  apiKey?: string;
  /** Names that Host and Origin may carry, besides those of loopback. */
  allowedHosts: string[];
}

/** Serves `/mcp` to clients of both protocol eras, and `/health` to anyone. */
export async function serveHttp(engine: Engine, options: HttpOptions): Promise<Listening> {
  const { host, apiKey } = options;
  if (!isLoopback(host) && !apiKey) {
    throw new Error(
      `Set MCP_API_KEY before listening on ${host}, or anyone who can reach it can call its tools.`,
    );
  }

  const names = [...localhostAllowedHostnames(), printedName(host), ...options.allowedHosts];
  const guards = [
    hostHeaderValidation(names),
    originValidation(names),
    ...(apiKey ? [bearerGuard(apiKey)] : []),
  ];
  const waiting = createWaitingCalls();
  const stateless = createMcpHandler(() =>
    createMcpServer(engine, { waiting, listChanged: Boolean(engine.onChange) }),
  );
  engine.onChange?.(() => {
    stateless.notify.toolsChanged();
    stateless.notify.resourcesChanged();
  });
  const mcp = toNodeHandler(createSessions(createMcpServer)(stateless.fetch, engine));

  const server = createServer((request, response) => {
    const path = request.url?.split('?')[0]?.replace(/\/$/, '');
    if (path === '/health') return reply(response, 200, { status: 'ok' });
    if (path !== '/mcp')
      return reply(response, 404, { error: 'The MCP endpoint is /mcp.', code: 'NOT_FOUND' });
    if (guards.every((passes) => passes(request, response)))
      mcp(request, response).catch(() => response.destroy());
  });
  return listen(server, options);
}

function bearerGuard(key: string) {
  // Digests have one length, so comparing them takes the same time whatever was sent.
  const digest = (text: string) => createHash('sha256').update(text).digest();
  const wanted = digest(key);

  return (request: IncomingMessage, response: ServerResponse): boolean => {
    const sent = /^Bearer +(.+)$/i.exec(request.headers.authorization ?? '')?.[1];
    if (sent && timingSafeEqual(digest(sent), wanted)) return true;

    response.setHeader('WWW-Authenticate', sent ? 'Bearer error="invalid_token"' : 'Bearer');
    reply(response, 401, { error: 'Send the key as "Authorization: Bearer <key>".', code: 'UNAUTHORIZED' });
    return false;
  };
}

function reply(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}
