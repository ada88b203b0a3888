import type { IncomingMessage, ServerResponse } from 'node:http';
import { NodeStreamableHTTPServerTransport, toNodeHandler } from '@modelcontextprotocol/node';
import { createMcpHandler } from '@modelcontextprotocol/server';
import { createWaitingCalls } from '../engine/elicit/waiting-calls.ts';
import type { Engine } from '../engine/engine.ts';
import { createMcpServer } from '../engine/mcp-server.ts';
import { createSessions } from '../engine/transports/sessions.ts';

/** Serves saved projects over MCP, and tells their clients of changes. */
export interface LiveServers {
  /** `body` is the request's JSON, if that has been read. */
  serve(
    projectId: string,
    engine: Engine,
    request: IncomingMessage,
    response: ServerResponse,
    body?: unknown,
  ): Promise<void>;
  /** Tells all its clients, or only the one that is waiting on a response. */
  changed(projectId: string, only?: ServerResponse): void;
}

/**
 * Nothing depends on a session being kept, so a client outlasts a restart of the studio. Changes go out on the requests
 * that are held open: `subscriptions/listen` in the 2026 protocol, and a GET in the older ones.
 */
export function createLiveServers(): LiveServers {
  const listeners = new Set<{ projectId: string; response: ServerResponse; notify(): void }>();
  const waiting = createWaitingCalls();
  const withSessions = createSessions((engine) => createMcpServer(engine, { listChanged: true }));

  function requestExchange(projectId: string, engine: Engine): Exchange {
    const handler = createMcpHandler(() => createMcpServer(engine, { listChanged: true, waiting }));
    return {
      handle: toNodeHandler(withSessions(handler.fetch, engine, projectId)),
      notify() {
        handler.notify.toolsChanged();
        handler.notify.resourcesChanged();
        handler.notify.promptsChanged();
      },
      close: handler.close,
    };
  }

  return {
    async serve(projectId, engine, request, response, body) {
      const exchange = await (request.method === 'GET'
        ? legacyStream(engine)
        : requestExchange(projectId, engine));
      const listener = { projectId, response, notify: exchange.notify };
      listeners.add(listener);
      response.once('close', () => {
        listeners.delete(listener);
        exchange.close().catch(ignore);
      });
      await exchange.handle(request, response, body);
    },

    changed(id, only) {
      for (const { projectId, response, notify } of listeners)
        if (projectId === id && response === (only ?? response)) notify();
    },
  };
}

interface Exchange {
  handle(request: IncomingMessage, response: ServerResponse, body?: unknown): Promise<void>;
  notify(): void;
  close(): Promise<void>;
}

async function legacyStream(engine: Engine): Promise<Exchange> {
  const server = createMcpServer(engine, { listChanged: true });
  const transport = new NodeStreamableHTTPServerTransport();
  await server.connect(transport);

  return {
    handle: (request, response) => transport.handleRequest(request, response),
    notify() {
      const sent = [
        server.sendToolListChanged(),
        server.sendResourceListChanged(),
        server.sendPromptListChanged(),
      ];
      Promise.all(sent).catch(ignore);
    },
    close: () => server.close(),
  };
}

/** A client that has gone needs no news. */
function ignore(): void {}
