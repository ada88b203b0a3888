import { randomUUID } from 'node:crypto';
import {
  isInitializeRequest,
  LATEST_PROTOCOL_VERSION,
  type McpHttpHandler,
  type Server,
  WebStandardStreamableHTTPServerTransport,
} from '@modelcontextprotocol/server';
import { LRUCache } from 'lru-cache';
import { PROCESS_LIMITS } from '#shared/limits.ts';
import { callerOf, ownerOf } from '../auth/caller.ts';
import { canBeAsked } from '../elicit/call-over-mcp.ts';
import { ANSWER_MS } from '../elicit/waiting-calls.ts';
import type { Engine } from '../engine.ts';
import { valueBytes } from '../memory-size.ts';

const MOST_SESSIONS = PROCESS_LIMITS.sessions;
/** A session keeps what its client said of itself. */
const MOST_HANDSHAKE_BYTES = 64 * 1024;
const IDLE_MS = 2 * ANSWER_MS;

/** An id says whether its client shows views, which is all that a session has to remember. */
const SESSION_ID = /^(views|plain)-[\da-f-]{36}$/;
const VIEWS = 'io.modelcontextprotocol/ui';

type Fetch = McpHttpHandler['fetch'];

interface Session {
  transport: WebStandardStreamableHTTPServerTransport;
  /** Its request holds it while it is needed. An idle session must not keep an old one in memory. */
  engine: WeakRef<Engine>;
}

/** Gives a handler that keeps sessions in front of a stateless one. `scope` keeps those of different projects apart. */
export type WithSessions = (stateless: Fetch, engine: Engine, scope?: string) => { fetch: Fetch };

/**
 * In the older protocols, a client can be asked a question only within a session. So one that declares
 * elicitation gets a session, and every other stays stateless. One that was dropped, or that is from
 * before a restart, is opened again when it is next used.
 */
export function createSessions(serverOf: (engine: () => Engine) => Server): WithSessions {
  const sessions = new LRUCache<string, Promise<Session>>({
    max: MOST_SESSIONS,
    ttl: IDLE_MS,
    ttlAutopurge: true,
    updateAgeOnGet: true,
    dispose: (session) => void session.then(({ transport }) => transport.close()).catch(() => {}),
  });

  async function open(id: string, engine: Engine): Promise<Session> {
    const session = {
      engine: new WeakRef(engine),
      transport: new WebStandardStreamableHTTPServerTransport({ sessionIdGenerator: () => id }),
    };
    await serverOf(() => engineOf(session)).connect(session.transport);
    return session;
  }

  async function reopen(id: string, engine: Engine): Promise<Session> {
    const session = await open(id, engine);
    await (await session.transport.handleRequest(handshake(id))).text();
    return session;
  }

  return (stateless, engine, scope = '') => ({
    async fetch(request, given) {
      // A GET only carries news of changed lists, which needs no session.
      if (request.method === 'GET' || request.headers.has('mcp-method')) return stateless(request, given);

      const parsedBody = given?.parsedBody ?? (await jsonOf(request));
      const options = { ...given, parsedBody };
      const opening = isInitializeRequest(parsedBody) ? parsedBody.params.capabilities : undefined;
      const id = opening ? newId(opening) : request.headers.get('mcp-session-id');
      if (opening && valueBytes(parsedBody) > MOST_HANDSHAKE_BYTES) return stateless(request, options);
      if (!id || !SESSION_ID.test(id)) return stateless(request, options);

      // Another caller who sends this id gets a session of their own.
      const key = `${scope} ${id} ${ownerOf(callerOf(given?.authInfo))}`;
      const found = sessions.get(key) ?? (opening ? open : reopen)(id, engine);
      sessions.set(key, found);
      // A live project has a new engine after each edit.
      const session = Object.assign(await found, { engine: new WeakRef(engine) });
      return session.transport.handleRequest(request, options);
    },
  });
}

function engineOf({ engine }: Session): Engine {
  const current = engine.deref();
  if (!current) throw new Error('The project has changed. Send the request again.');
  return current;
}

function jsonOf(request: Request): Promise<unknown> {
  return request
    .clone()
    .json()
    .catch(() => undefined);
}

function newId(capabilities: { extensions?: object }): string | undefined {
  if (!canBeAsked(capabilities)) return undefined;
  return `${VIEWS in (capabilities.extensions ?? {}) ? 'views' : 'plain'}-${randomUUID()}`;
}

/** What the client of a session must once have sent. */
function handshake(id: string): Request {
  const params = {
    protocolVersion: LATEST_PROTOCOL_VERSION,
    clientInfo: { name: 'returning client', version: '0' },
    capabilities: { elicitation: { form: {} }, extensions: id.startsWith('views') ? { [VIEWS]: {} } : {} },
  };
  return new Request('http://localhost/mcp', {
    method: 'POST',
    headers: { 'content-type': 'application/json', accept: 'application/json, text/event-stream' },
    body: JSON.stringify({ jsonrpc: '2.0', id: 'reopen', method: 'initialize', params }),
  });
}
