import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import { anthropic, FAKE_KEY, openai, type Stop } from './fake-formats.ts';

export interface Reply {
  /** Words, edits, and promises to wait for between them. */
  lines?: (string | object | Promise<unknown>)[];
  /** `cut` breaks the connection, `early` closes it cleanly, and `stall` leaves it open. */
  end?: Stop | 'cut' | 'early' | 'stall' | 'overload';
  /** How long it thinks first, sending only pings. */
  thinkMs?: number;
  error?: [status: number, type: string, message?: string];
}

/** A loopback service that speaks both providers' formats. It gives the replies that are queued, in turn. */
export async function startFakeModel(...replies: Reply[]) {
  const requests: { body; headers; isClosed: boolean }[] = [];

  const server = createServer(async (request, response) => {
    const format = [anthropic, openai].find(({ path }) => path === request.url);
    const seen = { body: await json(request), headers: request.headers, isClosed: false };
    const isCached = requests.some(
      ({ body }) => JSON.stringify(body.system) === JSON.stringify(seen.body.system),
    );
    requests.push(seen);
    response.on('close', () => Object.assign(seen, { isClosed: true }));
    if (!format) return response.writeHead(404).end();

    const refusal = format.refusal(seen.body, request.headers);
    const reply: Reply = refusal
      ? { error: refusal }
      : (replies.shift() ?? { error: [500, 'api_error', 'No reply is queued'] });
    if (!reply.error) return stream(response, format, seen.body, reply, isCached);

    const [status, type, message = type] = reply.error;
    response
      .writeHead(status, { 'content-type': 'application/json' })
      .end(JSON.stringify(format.errorBody(type, message)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    requests,
    queue: (...more: Reply[]) => replies.push(...more),
    close: () => server.close().closeAllConnections(),
    env: { ANTHROPIC_API_KEY: FAKE_KEY, ANTHROPIC_BASE_URL: url },
    choices: {
      anthropic: { provider: 'anthropic', apiKey: FAKE_KEY, baseUrl: url },
      openai: { provider: 'openai', model: 'fake-model', apiKey: FAKE_KEY, baseUrl: `${url}/v1` },
    },
  };
}

async function stream(
  response: ServerResponse,
  format,
  body,
  { lines = [], end = 'end', thinkMs = 0 }: Reply,
  isCached: boolean,
) {
  const write = (text: string) => new Promise((resolve) => response.write(text, resolve));
  response.writeHead(200, { 'content-type': 'text/event-stream' });
  await write(format.open(body, isCached).join(''));
  for (let waited = 0; waited < thinkMs; waited += 50) await pause(50).then(() => write(format.ping));

  let said = '';
  for (const line of lines) {
    if (line instanceof Promise) {
      await line;
      continue;
    }
    const text = `${typeof line === 'string' ? line : JSON.stringify(line)}\n`;
    said += text;
    // Pieces end anywhere, as tokens do.
    await write((text.match(/.{1,17}/gsu) ?? []).map(format.text).join(''));
  }

  if (end === 'cut') response.destroy();
  else if (end === 'early') response.end();
  else if (end === 'overload') response.end(format.overload);
  else if (end !== 'stall') response.end(format.close(body, end, said).join(''));
}

/** The edit that adds a field. */
export function addField(label: string, more = {}, parent = 'f') {
  const name = label.toLowerCase();
  return {
    op: 'add',
    parent,
    node: { id: name, type: 'Field', props: { name, label, input: 'text', ...more } },
  };
}

/** The edits that start a form with the id `f`. */
export const START_FORM = [
  { op: 'view', kind: 'form', title: 'Sign up' },
  { op: 'add', parent: 'root', node: { id: 'f', type: 'Form', props: { submitText: 'Join' } } },
];
