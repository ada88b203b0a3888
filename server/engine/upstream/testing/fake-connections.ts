import { createServer, type ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { addFoundEdits, type NewConnection } from '#shared/connections/add-tools.ts';
import { emptyProject } from '#shared/project/parse.ts';
import { readServer } from '../../../boot/from-server.ts';
import { trustingReach } from '../../reach.ts';
import { engineOf } from '../../testing/engine-of.ts';
import { listen } from '../../transports/listen.ts';
import { fakeServer } from './fake-server.js';

/** The fake server as a command. */
export function fakeCommand(...args: string[]): NewConnection {
  const file = fileURLToPath(new URL('fake-server.js', import.meta.url));
  return { type: 'command', name: 'fake', command: process.execPath, args: [file, ...args] };
}

/** The fake server on a loopback port until the test ends. `forget` drops its session, as a restart would. */
export async function fakeAddress(kind: 'legacy' | 'modern' | 'sse') {
  let stream: ServerResponse;
  let session = 1;
  const seen: { method?: string; name?: string; authorization?: string }[] = [];
  const send = (message) => {
    stream.write(`data: ${JSON.stringify(message)}\n\n`);
    if (kind !== 'sse' && !message.method) stream.end();
  };
  const take = fakeServer(kind === 'modern', send, () => new Promise(() => stream.end()));

  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const open = () => {
      const own = kind === 'legacy' && { 'mcp-session-id': String(session) };
      stream = response.writeHead(200, { 'content-type': 'text/event-stream', ...own });
      stream.flushHeaders();
      return stream;
    };
    if (url === '/locked') return response.writeHead(401).end();
    if (kind === 'sse' && method === 'GET') return open().write('event: endpoint\ndata: /messages\n\n');
    if (method !== 'POST' || (kind === 'sse' && url !== '/messages')) return response.writeHead(405).end();
    if (Number(headers['mcp-session-id'] ?? session) !== session) return response.writeHead(404).end();

    const message = await json(request);
    seen.push({ method: message.method, name: message.params?.name, authorization: headers.authorization });
    if (kind !== 'sse' && message.method && message.id !== undefined) open();
    else response.writeHead(202).end();
    take(message);
  });

  const { url, close } = await listen(server, { host: '127.0.0.1', port: 0 });
  onTestFinished(close);
  const connection: NewConnection = { type: 'url', name: 'fake', url: `${url}/mcp` };
  return { connection, seen, forget: () => session++ };
}

/** An engine with every tool of a server, until the test ends. */
export async function engineBefore(connection: NewConnection, env: NodeJS.ProcessEnv = {}) {
  const reach = trustingReach(env);
  onTestFinished(reach.close);
  const found = await readServer(connection, reach);
  const { edits } = addFoundEdits(emptyProject(), found);
  return { found, reach, edits, ...engineOf(emptyProject(), edits, { reach }) };
}
