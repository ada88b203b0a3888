import type { IncomingMessage, ServerResponse } from 'node:http';
import { toNodeHandler } from '@modelcontextprotocol/node';
import { createMcpHandler } from '@modelcontextprotocol/server';
import { authInfoOf, type Caller } from '../auth/caller.ts';
import { createWaitingCalls } from '../elicit/waiting-calls.ts';
import type { Engine } from '../engine.ts';
import { createMcpServer } from '../mcp-server.ts';
import type { CallWatcher } from '../run/watch-calls.ts';
import { createSessions } from './sessions.ts';

/** Answers a request that has passed every check. */
export type McpEndpoint = (
  request: IncomingMessage,
  response: ServerResponse,
  body: unknown,
  caller?: Caller,
) => Promise<void>;

/** Streamable HTTP for clients of both protocol eras. */
export function createMcpEndpoint(engine: Engine, watch: CallWatcher): McpEndpoint {
  const options = { waiting: createWaitingCalls(), listChanged: Boolean(engine.onChange), watch };
  const stateless = createMcpHandler(() => createMcpServer(engine, options));
  engine.onChange?.(() => {
    stateless.notify.toolsChanged();
    stateless.notify.resourcesChanged();
  });
  const { fetch } = createSessions((current) => createMcpServer(current, { watch }))(stateless.fetch, engine);

  return (request, response, parsedBody, caller) => {
    const given = { parsedBody, authInfo: caller && authInfoOf(caller) };
    // The SDK gets the body that was checked, and no stream to read or copy again.
    const { method, url, headers } = request;
    const bodiless = { method, url, headers, async *[Symbol.asyncIterator]() {} };
    return toNodeHandler({ fetch: (web) => fetch(web, given) }, UNLIMITED)(bodiless, response);
  };
}

/** The body has been measured already. */
const UNLIMITED = { maxRequestBodySize: Number.MAX_SAFE_INTEGER };
