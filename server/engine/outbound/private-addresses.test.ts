import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { loopback } from '../http/testing/loopback.ts';
import { isPublic, publicSender } from './private-addresses.ts';

test.each([
  '0.0.0.0',
  '10.1.2.3',
  '100.64.0.1',
  '127.0.0.1',
  '127.8.9.10',
  '169.254.1.1',
  '172.16.0.1',
  '192.168.1.1',
  '198.18.0.1',
  '224.0.0.1',
  '255.255.255.255',
  '::',
  '::1',
  '::7f00:1',
  '::ffff:127.0.0.1',
  '::ffff:a00:1',
  '64:ff9b::7f00:1',
  '2002:7f00:1::',
  '2001::1',
  'fc00::1',
  'fe80::1',
  'fe80::1%eth0',
  'fec0::1',
  'ff02::1',
])('%s is not public', (address) => {
  expect(isPublic(address)).toBe(false);
});

test.each(['93.184.215.14', '172.32.0.1', '::ffff:93.184.215.14', '2606:2800:21f::1'])(
  '%s is public',
  (address) => {
    expect(isPublic(address)).toBe(true);
  },
);

test('an address that is allowed gets the request, and its redirect is not followed', async () => {
  const { port, requests } = await loopback((response) =>
    response.writeHead(307, { location: '/next', 'content-encoding': 'gzip' }).end(gzipSync('moved')),
  );
  const sending = { method: 'PUT', headers: new Headers({ a: '1' }), body: new TextEncoder().encode('hi') };
  const reply = await publicSender(() => true)(new URL(`http://localhost:${port}/`), {
    ...sending,
    signal: new AbortController().signal,
  });

  expect([reply.status, reply.headers.get('location'), await reply.text()]).toEqual([307, '/next', 'moved']);
  expect(requests).toMatchObject([{ method: 'PUT', headers: { a: '1' }, body: 'hi' }]);
});
