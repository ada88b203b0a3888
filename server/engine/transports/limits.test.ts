import { expect, test } from 'vitest';
import { emptyProject } from '#shared/project/parse.ts';
import { startIssuer } from '../auth/testing/issuer.ts';
import { addTool, engineOf } from '../testing/engine-of.ts';
import { callOf, MCP_HEADERS, post, serveEngine } from '../testing/serve-engine.ts';
import { readHttpSettings } from './http-settings.ts';
import { addressOf, createRateLimit, networkOf } from './rate-limit.ts';

const FAILING = { arguments: { word: 'private-word' }, error: 'No private-word here.' };
const { engine } = engineOf(emptyProject(), [addTool('a', { type: 'examples', examples: [{}, FAILING] })]);
const TWO = { MCP_RATE_LIMIT_PER_MIN: '2' };

async function statuses(url: string, ...requests: [token?: string, from?: string][]) {
  const all = [];
  for (const [token, from] of requests)
    all.push((await post(url, callOf('a'), token, from && { 'x-forwarded-for': from })).status);
  return all;
}

test('a limit says when to come back, and then lets its caller in', () => {
  let time = 0;
  const limit = createRateLimit(2, () => time);
  limit('a', 2);
  time = 45_500;
  expect(() => limit('a', 1)).toThrow(expect.objectContaining({ headers: { 'retry-after': '15' } }));
  time = 60_000;
  expect(() => limit('a', 2)).not.toThrow();
});

test('each message of a batch counts, and /health never does', async () => {
  const { url } = await serveEngine(engine, TWO);
  expect((await post(url, [callOf('a'), callOf('a', {}, 2)])).status).toBe(200);

  const { status, headers, text } = await post(url, callOf('a'));
  expect([status, JSON.parse(text).code]).toEqual([429, 'RATE_LIMIT']);
  expect(Number(headers.get('retry-after'))).toBeGreaterThan(0);
  expect((await fetch(`${url}/health`)).status).toBe(200);
});

test("one caller's limit, or a stranger's failures, cost no other caller anything", async () => {
  const issuer = await startIssuer();
  const { url } = await serveEngine(engine, { ...TWO, ...issuer.env });
  const [one, other] = [await issuer.token(), await issuer.token({ sub: 'user-2' })];
  expect(await statuses(url, ['x'], ['y'], ['z'])).toEqual([401, 401, 429]);
  expect(await statuses(url, [one], [one], [one], [other])).toEqual([200, 200, 429, 200]);
});

test.each([
  [{}, 429],
  [{ MCP_TRUST_PROXY: '1' }, 200],
])('with %j, a third forwarded address gets %i', async (env, status) => {
  const { url } = await serveEngine(engine, { ...TWO, ...env });
  const requests = [1, 2, 3].map((n): [string, string] => ['', `192.0.2.${n}`]);
  expect(await statuses(url, ...requests)).toEqual([200, 200, status]);
});

test.each([
  ['made-up, 192.0.2.1', 1, '192.0.2.1'],
  ['made-up, 192.0.2.1:5000, 192.0.2.9', 2, '192.0.2.1'],
  ['[2001:db8::1]:443', 1, '8193:3512:0:0'],
  ['2001:db8:0:0:ffff::2', 1, '8193:3512:0:0'],
  ['', 1, '127.0.0.1'],
])('"%s" through %i proxies counts as %s', (forwarded, proxies, counted) => {
  const request = {
    headers: { 'x-forwarded-for': forwarded },
    socket: { remoteAddress: '::ffff:127.0.0.1' },
  };
  expect(networkOf(addressOf(request, proxies))).toBe(counted);
});

test.each([
  [{}, true, 0],
  [{}, false, 6000],
  [{ MCP_API_KEY: 'k' }, true, 6000],
  [{ MCP_API_KEY: 'k', MCP_RATE_LIMIT_PER_MIN: '0' }, false, 0],
])('with %j and loopback %s, the limit is %i', (env, isLocal, perMinute) => {
  expect(readHttpSettings({ env }, isLocal).perMinute).toBe(perMinute);
});

test.each(['MCP_RATE_LIMIT_PER_MIN', 'MCP_MAX_BODY_BYTES', 'MCP_TRUST_PROXY', 'MCP_LOG_LEVEL'])(
  'a bad %s stops the start by name',
  async (name) => {
    await expect(serveEngine(engine, { [name]: 'many' })).rejects.toThrow(`${name} must be`);
  },
);

test('a large body gets 413 whether or not it says its length, and bad JSON gets 400', async () => {
  const { url } = await serveEngine(engine, { MCP_MAX_BODY_BYTES: '1000' });
  const large = JSON.stringify(callOf('a', { word: 'x'.repeat(3_000_000) }));
  const streamed = { method: 'POST', headers: MCP_HEADERS, body: new Blob([large]).stream(), duplex: 'half' };

  expect(await post(url, large)).toMatchObject({ status: 413, text: expect.stringContaining('1000 bytes') });
  expect((await fetch(`${url}/mcp`, streamed)).status).toBe(413);
  for (const body of ['{"a":', '', 'null', '[]', '7']) expect((await post(url, body)).status).toBe(400);
  expect((await post(url, callOf('a'))).status).toBe(200);
});

test('a body limit can be raised above that of the SDK', async () => {
  const { url } = await serveEngine(engine, { MCP_MAX_BODY_BYTES: '6000000' });
  expect((await post(url, callOf('a', { word: 'x'.repeat(5_000_000) }))).status).toBe(200);
});

test('each call is a line of the log, with no argument, error text or key', async () => {
  const { url, logged } = await serveEngine(engine, { MCP_API_KEY: 'private-key' });
  await post(url, callOf('a', { word: 'private' }), 'private-key');
  await post(url, callOf('a', FAILING.arguments), 'private-key');
  await post(url, callOf('a'), 'private-guess');

  const call = {
    time: expect.any(String),
    message: 'call',
    tool: 'a',
    caller: 'key',
    ms: expect.any(Number),
  };
  expect(logged).toEqual([
    { ...call, level: 'info', outcome: 'ok' },
    { ...call, level: 'warn', outcome: 'error' },
    expect.objectContaining({ message: 'refused', status: 401, address: '127.0.0.1' }),
  ]);
  expect(JSON.stringify(logged)).not.toContain('private');
});

test('MCP_LOG_LEVEL leaves out what is below it', async () => {
  const { url, logged } = await serveEngine(engine, { MCP_LOG_LEVEL: 'warn' });
  for (const name of ['a', 'unknown']) await post(url, callOf(name));
  expect(logged.map(({ tool }) => tool)).toEqual(['unknown']);
});

test('an allowed host may be written as an address, and one that could never match is refused', () => {
  const read = (MCP_ALLOWED_HOSTS: string) =>
    readHttpSettings({ env: { MCP_ALLOWED_HOSTS } }, true).allowedHosts;
  expect(read('https://A.example/mcp, b.example:8443 [::2]')).toEqual(['a.example', 'b.example', '[::2]']);
  for (const entry of ['*.example', 'a:b']) expect(() => read(entry)).toThrow(`but it has "${entry}"`);
});
