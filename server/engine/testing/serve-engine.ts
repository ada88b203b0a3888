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

/** A `tools/call` of the older protocols. */
export function callOf(name: string, args = {}, id = 1) {
  return { jsonrpc: '2.0', id, method: 'tools/call', params: { name, arguments: args } };
}

/** The headers of a POST to `/mcp`. */
export const MCP_HEADERS = {
  'content-type': 'application/json',
  accept: 'application/json, text/event-stream',
};

/** Posts to `/mcp`, and reads the whole reply. */
export async function post(url: string, body: unknown, token?: string, extra = {}) {
  const reply = await fetch(`${url}/mcp`, {
    method: 'POST',
    headers: { ...MCP_HEADERS, ...(token && { authorization: `Bearer ${token}` }), ...extra },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
  const { status, headers } = reply;
  return { status, headers, challenge: headers.get('www-authenticate'), text: await reply.text() };
}

/** Posts a `tools/call` of the 2026 protocol, from a client that can be asked. */
export function postModern(url: string, params: { name: string }, token?: string) {
  const _meta = {
    'io.modelcontextprotocol/protocolVersion': '2026-07-28',
    'io.modelcontextprotocol/clientInfo': { name: 'test', version: '1' },
    'io.modelcontextprotocol/clientCapabilities': { elicitation: { form: {} } },
  };
  const headers = {
    'mcp-protocol-version': '2026-07-28',
    'mcp-method': 'tools/call',
    'mcp-name': params.name,
  };
  return post(url, { ...callOf(params.name), params: { ...params, _meta } }, token, headers);
}
