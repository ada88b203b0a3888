import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export interface Received {
  method: string;
  url: string;
  headers: IncomingHttpHeaders;
  body: string;
  bytes: Buffer;
}

export type Respond = (response: ServerResponse, request: Received) => unknown;

/** Answers every request in the same way. */
export function replying(body: string | Buffer, type = 'application/json', status = 200): Respond {
  return (response) => response.writeHead(status, { 'content-type': type }).end(body);
}

/** A server on loopback that records its requests, and stops when the test ends. */
export async function loopback(respond: Respond = replying('{}')) {
  const requests: Received[] = [];
  const server = createServer(async (request, response) => {
    const { method = '', url = '', headers } = request;
    const bytes = await buffer(request);
    const received = { method, url, headers, bytes, body: bytes.toString() };
    requests.push(received);
    respond(response, received);
  });
  const stop = () => new Promise((done) => server.close(done).closeAllConnections());
  onTestFinished(async () => void (await stop()));

  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}`, port, requests, stop };
}
