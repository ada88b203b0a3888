import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { type AuthInfo, createMcpHandler, McpServer, type Server } from '@modelcontextprotocol/server';
import { onTestFinished } from 'vitest';
import type { Era } from '../../testing/clients.ts';

export const newServer = () => new McpServer({ name: 'own', version: '1' });

interface Options {
  era?: Era;
  /** Asked at each request, as a user's middleware would be. */
  authInfo?(): AuthInfo | undefined;
  capabilities?: object;
}

/** The official client, in front of a server that is made anew for each request. */
export async function clientOfFactory(factory: () => McpServer | Server, options: Options = {}) {
  const { era: mode = 'auto', authInfo, capabilities } = options;
  const handler = createMcpHandler(factory);
  const fetch = (url, init) => handler.fetch(new Request(url, init), { authInfo: authInfo?.() });
  const client = new Client({ name: 'test', version: '1' }, { versionNegotiation: { mode }, capabilities });
  await client.connect(new StreamableHTTPClientTransport(new URL('http://localhost/mcp'), { fetch }));
  onTestFinished(() => client.close());
  return client;
}

/** The same for a user's own server, which `fill` puts things on. */
export function clientOfOwn(fill: (server: McpServer) => unknown, options?: Options) {
  return clientOfFactory(() => {
    const server = newServer();
    fill(server);
    return server;
  }, options);
}
