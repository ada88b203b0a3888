// Many requests at once, each held open by a body that is not finished.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { CALL_LIMITS, PROCESS_LIMITS } from '#shared/limits.ts';
import type { Trial } from './capped.ts';
import { figure, MB, post } from './send.ts';

const { openRequests, openBodyBytes } = PROCESS_LIMITS;
const SMALL_BYTES = 64 * 1024;
const LARGE_BYTES = CALL_LIMITS.mcpBodyBytes;

/** Sends all of a request but its last byte. */
async function holdOpen(address: string, bytes: number): Promise<Socket> {
  const { hostname, port, host, pathname } = new URL(address);
  const socket = connect(Number(port), hostname).on('error', () => {});
  const headers = [
    `POST ${pathname} HTTP/1.1`,
    `Host: ${host}`,
    'Content-Type: application/json',
    `Content-Length: ${bytes}`,
    'Expect: 100-continue',
  ];
  socket.write(`${headers.join('\r\n')}\r\n\r\n`);
  // The server has counted the request once it asks for the body.
  assert.match(String(await once(socket, 'data')), /^HTTP\/1.1 100/);
  await new Promise((resolve) => socket.write(Buffer.alloc(bytes - 1, ' '), resolve));
  return socket;
}

/** Asks until the reply is, or is no longer, a refusal in these words. */
async function until(isRefused: boolean, address: string, words: string): Promise<void> {
  for (let tries = 0; tries < 100; tries++) {
    // A server that refuses at once may close the connection while the body is being sent.
    const reply = await post(address, ' '.repeat(2 * SMALL_BYTES)).catch(() => undefined);
    if (reply && (reply.status === 503 && reply.text.includes(words)) === isRefused) return;
    await delay(100);
  }
  assert.fail(isRefused ? `Nothing was refused with "${words}".` : 'The server did not recover.');
}

async function crowd(address: string, count: number, bytes: number, words: string): Promise<void> {
  const sockets: Socket[] = [];
  try {
    while (sockets.length < count) sockets.push(await holdOpen(address, bytes));
    await until(true, address, words);
  } finally {
    for (const socket of sockets) socket.destroy();
  }
  await until(false, address, words);
}

/** Fills a route with open requests, and then with large bodies. It must refuse one more, and recover. */
export function crowdTrials(server: string, path: string): Trial[] {
  return [
    {
      name: `${server}: open requests`,
      seconds: 15,
      run: (url) => crowd(url + path, openRequests, SMALL_BYTES, `${figure(openRequests)} open requests`),
    },
    {
      name: `${server}: large bodies at once`,
      seconds: 5,
      run: (url) =>
        crowd(url + path, openBodyBytes / LARGE_BYTES, LARGE_BYTES, `${openBodyBytes / MB} MB at once`),
    },
  ];
}
