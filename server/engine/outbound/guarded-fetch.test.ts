import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { loopback, type Respond, replying } from '../http/testing/loopback.ts';
import { guardedFetch } from './guarded-fetch.ts';

const send = guardedFetch({ allowsPrivate: true });
const secrets = { authorization: 'Bearer s3cret', cookie: 'a=s3cret', 'x-api-key': 's3cret' };

function redirecting(status: number, location: string): Respond {
  return (response, { url }) =>
    url === '/end' ? response.end('end') : response.writeHead(status, { location }).end();
}

describe('time', () => {
  test.each<[string, Respond]>([
    ['never answers', () => {}],
    ['never ends its reply', (response) => response.write('{')],
  ])('a server that %s is given up on', async (_, respond) => {
    const { url, port } = await loopback(respond);
    await expect(send(`${url}/?key=s3cret`, {}, { timeoutMs: 100 })).rejects.toThrow(
      new Error(`127.0.0.1:${port} did not answer within 0.1 seconds.`),
    );
  });

  test('the caller can cancel', async () => {
    const caller = new AbortController();
    const { url } = await loopback(() => caller.abort(new Error('Cancelled')));
    await expect(send(url, { signal: caller.signal })).rejects.toThrow(new Error('Cancelled'));
  });

  test('a stream outlives the timeout and the cap', async () => {
    const { url } = await loopback((response) => {
      response.write('first ');
      setTimeout(() => response.end('second'), 700);
    });
    const reply = await send(url, {}, { timeoutMs: 500, mostBytes: 1, isStream: true });
    expect(await reply.text()).toBe('first second');
  });
});

describe('size', () => {
  test('a reply may be as large as the cap, and no larger', async () => {
    const { url } = await loopback(replying('x'.repeat(1000)));
    expect(await (await send(url, {}, { mostBytes: 1000 })).text()).toHaveLength(1000);
    await expect(send(url, {}, { mostBytes: 999 })).rejects.toThrow('over the limit');
  });

  test('an endless reply is hung up on', async () => {
    let closed: Promise<unknown> | undefined;
    const { url } = await loopback((response) => {
      const timer = setInterval(() => response.write(Buffer.alloc(50_000)), 1);
      closed = new Promise((done) => response.on('close', () => done(clearInterval(timer))));
    });
    await expect(send(url, {}, { mostBytes: 200_000 })).rejects.toThrow('over the limit');
    await closed;
  });

  const zeros = Buffer.alloc(2 ** 21);
  test.each([
    ['gzip', Buffer.concat(Array(1000).fill(gzipSync(zeros)))],
    ['deflate', deflateSync(zeros)],
    ['br', brotliCompressSync(zeros)],
    ['gzip, gzip', gzipSync(Buffer.concat(Array(1000).fill(gzipSync(zeros))))],
  ])('the cap is on what %s unpacks to', async (encoding, bomb) => {
    const { url } = await loopback((response) =>
      response.writeHead(200, { 'content-encoding': encoding }).end(bomb),
    );
    const before = process.memoryUsage().arrayBuffers;
    await expect(send(url, {}, { mostBytes: 2 ** 20 })).rejects.toThrow('over the limit');
    await new Promise((done) => setTimeout(done, 100));
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2 ** 25);
  });
});

describe('redirects', () => {
  test('within an origin they keep credentials, and a 307 keeps the body', async () => {
    const { url, requests } = await loopback(redirecting(307, '/end'));
    const reply = await send(url, { method: 'POST', headers: secrets, body: 'a=1' });
    expect(reply.url).toBe(`${url}/end`);
    expect(requests[1]).toMatchObject({ method: 'POST', body: 'a=1', headers: secrets });
  });

  test('a 303 is followed by a GET with no trace of the body', async () => {
    const { url, requests } = await loopback(redirecting(303, '/end'));
    await send(url, { method: 'PUT', body: '{}', headers: { 'content-type': 'application/json' } });
    expect(requests[1]).toMatchObject({ method: 'GET', body: '' });
    expect(requests[1]?.headers['content-type']).toBeUndefined();
  });

  test('another origin gets no credentials, and they do not return afterwards', async () => {
    const other = await loopback((response) =>
      response.writeHead(302, { location: `${home.url}/end` }).end(),
    );
    const home = await loopback(redirecting(302, other.url));
    await send(`${home.url}/?key=s3cret`, { headers: { ...secrets, accept: 'text/csv' } });
    expect(other.requests[0]?.headers.accept).toBe('text/csv');
    expect(JSON.stringify([other.requests, home.requests[1]])).not.toContain('s3cret');
  });

  test('a key in the query is not passed on by a redirect that repeats the query', async () => {
    const other = await loopback();
    const home = await loopback((response, { url }) =>
      response.writeHead(301, { location: `${other.url}${url}&signature=theirs` }).end(),
    );
    await send(`${home.url}/?api_key=s3cret&page=2&k=0ther`, {}, { secretQuery: ['k'] });
    expect(other.requests[0]?.url).toBe('/?page=2&signature=theirs');
  });

  test('a body is never sent on to another origin', async () => {
    const other = await loopback();
    const { url } = await loopback(redirecting(308, other.url));
    await expect(send(url, { method: 'POST', body: 'password=s3cret' })).rejects.toThrow('another site');
    expect(other.requests).toEqual([]);
  });

  test('each address is checked before it is called', async () => {
    const other = await loopback();
    const { url } = await loopback(redirecting(302, other.url));
    const check = ({ origin }: URL) => {
      if (origin !== url) throw new Error('Not listed');
    };
    await expect(send(url, {}, { check })).rejects.toThrow('Not listed');
    expect(other.requests).toEqual([]);
  });

  test('a loop ends, and only http is followed', async () => {
    const loop = await loopback(redirecting(302, '/again'));
    await expect(send(loop.url)).rejects.toThrow('redirected more than 5 times');
    expect(loop.requests).toHaveLength(6);
    await expect(send((await loopback(redirecting(302, 'data:,x'))).url)).rejects.toThrow(
      'Only http and https',
    );
  });
});

describe('failures', () => {
  test('a server that has stopped is named', async () => {
    const { url, port, stop } = await loopback();
    await stop();
    await expect(send(url)).rejects.toThrow(
      `127.0.0.1:${port} could not be reached: nothing is listening there.`,
    );
  });

  test('a reply that breaks off says so', async () => {
    const { url } = await loopback((response) => response.write('{', () => response.destroy()));
    await expect(send(url)).rejects.toThrow('broke off');
  });

  test('a bad header is not quoted', async () => {
    const { url } = await loopback();
    const error = await send(url, { headers: { authorization: 's3cret\nx' } }).catch(String);
    expect(error).toContain('line break');
    expect(error).not.toContain('s3cret');
  });

  test('a status that HTTP does not have is named', async () => {
    const { url } = await loopback(replying('no', 'text/plain', 999));
    await expect(send(url)).rejects.toThrow('the status 999');
  });

  test('a reason that is not Latin-1 does no harm', async () => {
    const { url } = await loopback((response) => response.socket?.end('HTTP/1.1 404 Не найдено\r\n\r\n'));
    expect((await send(url)).status).toBe(404);
  });
});

test.each(['127.0.0.1', 'localhost', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]'])(
  'a hosted studio does not call this machine as %s',
  async (host) => {
    const { port, requests } = await loopback();
    await expect(guardedFetch({ allowsPrivate: false })(`http://${host}:${port}/`)).rejects.toThrow(
      'private address',
    );
    expect(requests).toEqual([]);
  },
);
