import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { createInterface } from 'node:readline';
import { messageOf } from '#shared/error-message.ts';
import { asObject, type JsonObject, toText } from '#shared/json.ts';
import type { Transport } from '../transports/serve.ts';
import { parsed, type ServerProcess, startServer } from './start-server.ts';

const HELLO = { protocolVersion: '2025-11-25', capabilities: {}, clientInfo: { name: 'test', version: '1' } };
const NO_OAUTH = { MCP_OAUTH_ISSUER: '', MCP_OAUTH_AUDIENCE: '', MCP_OAUTH_JWKS_URL: '' };
/** Never contacted, since the test shows a key. */
const UNUSED_OAUTH = { MCP_OAUTH_ISSUER: 'https://issuer.invalid', MCP_OAUTH_AUDIENCE: 'test' };

export interface Client {
  transport: Transport;
  /** The tools that `handlers.js` answers for. */
  handlers: string[];
  /** Gives the result. Rejects for an error of the protocol. */
  request(method: string, params?: object): Promise<JsonObject>;
  stop(): Promise<void>;
}

interface Link {
  server: ServerProcess;
  /** Gives the reply, if the message has an id. */
  send(message: JsonObject): Promise<JsonObject>;
}

/** Starts the server over one transport, and greets it as a host would. */
export async function connect(file: string, transport: Transport, env: NodeJS.ProcessEnv): Promise<Client> {
  const { server, send } = await (transport === 'stdio' ? overStdio : overHttp)(file, env);
  const { handlers } = await server.logged('handlers');
  let lastId = 0;

  async function request(method: string, params = {}) {
    const replied = send({ jsonrpc: '2.0', id: ++lastId, method, params });
    const { result, error } = await Promise.race([replied, server.ended]);
    assert.ok(result, `${method} failed: ${toText(asObject(error).message ?? error)}`);
    return asObject(result);
  }

  await request('initialize', HELLO);
  await send({ jsonrpc: '2.0', method: 'notifications/initialized' });
  return { transport, request, stop: server.stop, handlers: [handlers].flat().map(toText) };
}

async function overStdio(file: string, env: NodeJS.ProcessEnv): Promise<Link> {
  const server = startServer(file, ['--stdio'], env);
  const waiting = new Map<unknown, (reply: JsonObject) => void>();
  createInterface(server.child.stdout).on('line', (line) => {
    const reply = parsed(line);
    waiting.get(reply.id)?.(reply);
  });

  return {
    server,
    send: (message) =>
      new Promise((resolve) => {
        server.child.stdin.write(`${JSON.stringify(message)}\n`);
        if (message.id) waiting.set(message.id, resolve);
        else resolve({});
      }),
  };
}

/** With a key of the test's own, in place of whatever the server has in production. */
async function overHttp(file: string, env: NodeJS.ProcessEnv): Promise<Link> {
  const key = randomUUID();
  async function listening(extra = {}) {
    const settings = { ...env, ...NO_OAUTH, ...extra, MCP_API_KEY: key, MCP_RATE_LIMIT_PER_MIN: '0' };
    const server = startServer(file, ['--port', '0'], settings);
    return { server, url: toText((await server.logged('url')).url) };
  }
  const { server, url } = await listening().catch((error: unknown) => {
    if (!messageOf(error).includes('MCP_OAUTH_ISSUER')) throw error;
    return listening(UNUSED_OAUTH);
  });
  assert.equal((await fetch(new URL('/health', url))).status, 200, '/health must be open.');
  assert.equal((await fetch(url, { method: 'POST' })).status, 401, '/mcp must refuse a stranger.');

  const headers = {
    authorization: `Bearer ${key}`,
    'content-type': 'application/json',
    accept: 'application/json, text/event-stream',
  };
  return {
    server,
    async send(message) {
      const text = await (
        await fetch(url, { method: 'POST', headers, body: JSON.stringify(message) })
      ).text();
      const events = text.split('\n').map((line) => parsed(line.replace(/^data:/, '')));
      return events.find(({ id }) => id === message.id) ?? parsed(text);
    },
  };
}
