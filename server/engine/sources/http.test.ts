import { describe, expect, test } from 'vitest';
import type { NewTool } from '#shared/connections/add-tools.ts';
import { optionalVariable, variable } from '#shared/connections/variables.ts';
import type { ConnectionOf, SourceOf } from '#shared/project/schema.ts';
import type { Parameter } from '../http/styles.ts';
import { foundEngine } from '../http/testing/found-engine.ts';
import { loopback, type Respond, replying } from '../http/testing/loopback.ts';

interface Setup extends Partial<SourceOf<'http'>> {
  respond?: Respond;
  api?: Partial<ConnectionOf<'api'>>;
  tool?: Partial<NewTool>;
  env?: Record<string, string>;
}

async function called({ respond, api, tool, env, ...request }: Setup, args = {}) {
  const { url, requests } = await loopback(respond);
  const source = { type: 'http', connection: 'api', method: 'GET', path: '/x', ...request } as const;
  const connection = { type: 'api', name: 'Shop', url: `${url}/v1/`, ...api } as const;
  const { call } = foundEngine({ connection, tools: [{ name: 't', source, ...tool }], notes: [] }, env);
  return { ...(await call('t', args)), sent: requests[0] };
}

describe('the request', () => {
  const list = ['a', 'b,c'];
  const object = { R: 1, G: 2 };

  test.each<[Partial<Parameter>, unknown, string]>([
    [{}, list, '?v=a&v=b%2Cc'],
    [{}, object, '?R=1&G=2'],
    [{}, 0, '?v=0'],
    [{}, false, '?v=false'],
    [{}, null, ''],
    [{ explode: false }, [], ''],
    [{ explode: false }, list, '?v=a,b%2Cc'],
    [{ explode: false }, object, '?v=R,1,G,2'],
    [{ style: 'spaceDelimited' }, list, '?v=a%20b%2Cc'],
    [{ style: 'pipeDelimited' }, list, '?v=a|b%2Cc'],
    [{ style: 'tabDelimited' }, list, '?v=a%09b%2Cc'],
    [{ style: 'deepObject' }, { a: { b: [1] } }, '?v%5Ba%5D%5Bb%5D%5B0%5D=1'],
    [{ style: 'json' }, { a: 1 }, '?v=%7B%22a%22%3A1%7D'],
    [{ in: 'path' }, list, '/a,b%2Cc'],
    [{ in: 'path', explode: true }, object, '/R=1,G=2'],
    [{ in: 'path', style: 'label' }, list, '/.a,b%2Cc'],
    [{ in: 'path', style: 'label', explode: true }, object, '/.R=1.G=2'],
    [{ in: 'path', style: 'matrix' }, object, '/;v=R,1,G,2'],
    [{ in: 'path', style: 'matrix', explode: true }, list, '/;v=a;v=b%2Cc'],
    [{ in: 'path', style: 'matrix', explode: true }, object, '/;R=1;G=2'],
  ])('%j writes %j as %s', async (style, v, expected) => {
    const path = style.in ? '/x/{v}' : '/x';
    const { sent } = await called({ path, parameters: [{ name: 'v', in: 'query', ...style }] }, { v });
    expect(sent?.url).toBe(`/v1/x${expected}`);
  });

  test('text stays text in a path, a query, a header and a cookie', async () => {
    const v = `../a?b=c&d#e; %2e {v} $& ${variable('KEY')} 日本`;
    const parameters = (['path', 'query', 'header', 'cookie'] as const).map((place) => ({
      name: 'v',
      in: place,
    }));
    const { sent } = await called({ path: '/x/{v}', parameters, env: { KEY: 's3cret' } }, { v });

    const encoded = encodeURIComponent(v);
    expect(sent?.url).toBe(`/v1/x/${encoded}?v=${encoded}`);
    expect(sent?.headers.cookie).toBe(`v=${encoded}`);
    expect(Buffer.from(String(sent?.headers.v), 'latin1').toString()).toBe(v);
  });

  test.each([
    ['/x/{a}', { a: '..' }, 'cannot be "." or ".."'],
    ['/x/{a}/y', { a: '.' }, 'cannot be "." or ".."'],
    ['/{a}{b}/y', { a: '.', b: '.' }, 'cannot be "." or ".."'],
    ['/%2E%2e/admin', {}, 'cannot be "." or ".."'],
    ['/x/{a}', { a: '' }, 'a: Required'],
    ['/x/{a}', {}, 'a: Required'],
    ['/x/{a}', { a: 2 ** 60 }, 'too large to be sent exactly'],
  ])('%s with %j is not sent', async (path, args, message) => {
    expect(await called({ path }, args)).toMatchObject({
      sent: undefined,
      text: expect.stringContaining(message),
    });
  });

  test('a line break cannot add a header', async () => {
    const result = await called(
      { parameters: [{ name: 'X-Note', in: 'header' }] },
      { 'X-Note': 'a\r\nX-Admin: 1' },
    );
    expect(result).toMatchObject({
      sent: undefined,
      text: expect.stringContaining('X-Note cannot hold a line break'),
    });
  });

  test("an argument cannot replace the connection's own values", async () => {
    const parameters: Parameter[] = [
      { name: 'filter', in: 'query' },
      { name: 'X-Team', in: 'header' },
    ];
    const api = { query: { team: 'ours' }, headers: { 'x-team': 'ours' } };
    const { sent } = await called({ api, parameters }, { filter: { team: 'theirs' }, 'X-Team': 'theirs' });
    expect(sent).toMatchObject({ url: '/v1/x?team=ours', headers: { 'x-team': 'ours' } });
  });

  test('only the defaults that the request needs are sent', async () => {
    const properties = { id: { default: 'me' }, lang: { default: 'en' }, limit: { default: 20 } };
    const parameters: Parameter[] = [
      { name: 'lang', in: 'query', required: true },
      { name: 'limit', in: 'query' },
    ];
    const { sent } = await called({
      path: '/x/{id}',
      parameters,
      tool: { inputSchema: { type: 'object', properties } },
    });
    expect(sent?.url).toBe('/v1/x/me?lang=en');
  });

  test('with no parameters listed, the arguments fill the path and then the query or the body', async () => {
    const args = { id: 7, name: 'Rex' };
    expect((await called({ path: '/x/{id}?full=1#part' }, args)).sent?.url).toBe('/v1/x/7?full=1&name=Rex');
    const put = await called(
      { path: '/x/{id}', method: 'PUT', body: { contentType: 'application/json' } },
      args,
    );
    expect(put.sent).toMatchObject({ url: '/v1/x/7', body: '{"name":"Rex"}' });
  });
});

describe('the result', () => {
  test.each<[string | Buffer, string, unknown]>([
    ['[1]', 'application/json', { data: [1] }],
    ['null', 'application/json', { data: null }],
    ['\uFEFF{"a":1}', 'text/html', { a: 1 }],
    ['{"a":1}\n{"a":2}\n', 'application/x-ndjson', { data: [{ a: 1 }, { a: 2 }] }],
    ['{"a":', 'application/json', { text: '{"a":' }],
    ['42', 'text/plain', { text: '42' }],
    ['', 'application/json', { status: 200 }],
    [
      '{"id":9007199254740993,"ok":9007199254740991,"f":0.12345678901234567,"s":"\\"12345678901234567"}',
      'application/json',
      { id: '9007199254740993', ok: 9007199254740991, f: 0.12345678901234566, s: '"12345678901234567' },
    ],
    [Buffer.from('{"a":"\x80 caf\xe9"}', 'latin1'), 'application/json; charset=ISO-8859-1', { a: '€ café' }],
    [Buffer.from('caf\xe9', 'latin1'), 'text/plain; charset=nonsense', { text: 'café' }],
    [Buffer.from('93fa967b', 'hex'), 'text/plain; charset="Shift_JIS"', { text: '日本' }],
    [Buffer.from('\uFEFF["é"]', 'utf16le'), 'application/json', { data: ['é'] }],
    [
      Buffer.from('<?xml encoding="koi8-r"?>\xc4\xc1', 'latin1'),
      'text/xml',
      { text: '<?xml encoding="koi8-r"?>да' },
    ],
  ])('%s as %s gives %j', async (body, type, data) => {
    expect((await called({ respond: replying(body, type) })).data).toEqual(data);
  });

  test('an image is an image', async () => {
    const { result } = await called({ respond: replying(Buffer.from('89504e47', 'hex'), 'image/png') });
    expect(result.content[1]).toEqual({ type: 'image', mimeType: 'image/png', data: 'iVBORw==' });
    expect(result.structuredContent).toEqual({ mimeType: 'image/png', bytes: 4 });
  });

  test('a HEAD gives the headers, without cookies', async () => {
    const respond: Respond = (response) =>
      response.writeHead(200, { etag: '"1"', 'set-cookie': 's=s3cret' }).end();
    const { data } = await called({ method: 'HEAD', respond });
    expect(data).toMatchObject({ status: 200, headers: { etag: '"1"' } });
    expect(JSON.stringify(data)).not.toContain('s3cret');
  });

  const items = Array.from({ length: 3000 }, (_, id) => ({ id, note: 'x'.repeat(100) }));

  test('a long list is cut between entries, and keeps what follows it', async () => {
    const { text, data } = await called({ respond: replying(JSON.stringify({ items, next: 'abc' })) });
    const count = Number(/"items" has the first (\d+) of 3000 entries/.exec(text)?.[1]);
    expect(count).toBeGreaterThan(300);
    expect(data).toEqual({ items: items.slice(0, count), next: 'abc', _note: text });
  });

  test.each([
    ['text', '"\n'.repeat(100_000)],
    ['a map', JSON.stringify(Object.fromEntries(items.map((item) => [`k${item.id}`, item])))],
    ['nested lists', JSON.stringify([[{ a: items, b: items }]])],
  ])('%s is cut to fit', async (_, body) => {
    const { result, text } = await called({ respond: replying(body, 'text/plain') });
    expect(text).toContain('The reply was cut');
    expect(JSON.stringify(result).length).toBeLessThan(100_000);
    expect(JSON.stringify(result).length).toBeGreaterThan(70_000);
  });

  test('fields are picked before anything is cut', async () => {
    const { data } = await called({ respond: replying(JSON.stringify(items)), tool: { pick: ['id'] } });
    expect(data).toEqual({ data: items.map(({ id }) => ({ id })) });
  });
});

describe('a failure', () => {
  test.each([
    ['{\n "message": "No such pet"\n}', 'application/json', ': {"message":"No such pet"}'],
    ['<style>p{}</style><h1>Gone</h1><p>away</p>', 'text/html', ': Gone away'],
    ['', 'text/plain', '.'],
  ])("has the status and the API's words: %j", async (body, type, words) => {
    const result = await called({ respond: replying(body, type, 404) });
    expect(result).toMatchObject({ isError: true, text: `“Shop” answered 404 Not Found${words}` });
  });

  const api = {
    headers: { 'X-Thing': optionalVariable('KEY'), 'X-Api-Key': 'typed-s3cret' },
    query: { k: optionalVariable('KEY') },
    basic: { user: 'ann', password: optionalVariable('PASSWORD') },
  };

  test('names a credential that was not set', async () => {
    const { sent, text } = await called({ api, respond: replying('', 'text/plain', 401) });
    expect(sent?.url).toBe('/v1/x');
    expect(text).toContain('Not set in the environment: KEY, PASSWORD.');
  });

  test('holds no secret, though the API quotes the request', async () => {
    const respond: Respond = (response, { url, headers }) =>
      response.writeHead(403).end(JSON.stringify({ url, headers }));
    const { text } = await called({ api, respond, env: { KEY: 's3cret/+ "1', PASSWORD: 's3cret2' } });
    expect(text).toContain('/v1/x?k=[hidden]');
    expect(text).toContain('Basic [hidden]');
    expect(text).toContain('Check the value of KEY, PASSWORD.');
    expect(text).not.toContain('s3cret');
  });
});
