import { describe, expect, test } from 'vitest';
import { variable } from '#shared/connections/variables.ts';
import { foundEngine } from '../engine/http/testing/found-engine.ts';
import { replying } from '../engine/http/testing/loopback.ts';
import { readOpenapi } from './from-openapi.ts';
import { callApi, content, read, single } from './openapi/testing/describe-api.ts';

const namesOf = (...args: Parameters<typeof read>) => read(...args).tools.map(({ name }) => name);

describe('the file', () => {
  const yaml =
    'swagger: 2.0\ninfo: {title: Café}\nx-a: &a {summary: Thé}\npaths:\n  /a:\n    get:\n      <<: *a\n';

  test.each([
    ['a BOM and CRLF', Buffer.from(`\uFEFF${yaml.replaceAll('\n', '\r\n')}`)],
    [
      'a code fence and no-break spaces',
      Buffer.from(`\`\`\`yaml\n${yaml.replace(/ {2}|(?<=swagger:) /g, '\u00a0')}\`\`\`\n`),
    ],
    ['UTF-16', Buffer.from(`\uFEFF${yaml}`, 'utf16le')],
    ['UTF-16 with no BOM', Buffer.from(yaml, 'utf16le').swap16()],
    [
      'a comment and a comma too many',
      Buffer.from(
        '// Saved\n{"openapi":"3.1.0","info":{"title":"Café"},"paths":{"/a":{"get":{"summary":"Thé"},}}}',
      ),
    ],
  ])('is read with %s', (_, bytes) => {
    expect(readOpenapi(bytes)).toMatchObject({ connection: { name: 'Café' }, tools: [{ title: 'Thé' }] });
  });

  test.each([
    ['', 'is empty'],
    ['<!doctype html>', 'web page'],
    ['{"a":1}', 'not an OpenAPI description'],
    ['{"openapi":"3.0.0","paths":{"/a":', 'cut off'],
    ['openapi: 3.0.0\npaths:\n  a: 1\n b: 2', 'at line 4'],
    ['swaggerVersion: "1.2"', 'version "1.2"'],
    ['openapi: 3.1.0\nwebhooks: {}', 'no operations'],
  ])('%j is refused: %s', (text, message) => {
    expect(() => readOpenapi(Buffer.from(text))).toThrow(message);
  });

  test('YAML that is nested past the stack is refused in plain words', () => {
    const text = `openapi: 3.0.0\npaths: ${'['.repeat(20_000)}`;
    expect(() => readOpenapi(Buffer.from(text))).toThrow('nested too deeply');
  });

  test('a server whose address no project could hold counts as none', () => {
    const servers = [{ url: `https://pets.test/${'a'.repeat(4000)}` }];
    const text = JSON.stringify({ openapi: '3.0.0', servers, paths: { '/pets': { get: {} } } });
    expect(readOpenapi(Buffer.from(text)).needsMock).toBe(true);
  });

  test('aliases that multiply, or hold themselves, do no harm', () => {
    const levels = Array.from(
      { length: 40 },
      (_, n) => `x-${n + 1}: &a${n + 1} {properties: {l: *a${n}, r: *a${n}}}`,
    );
    const text = `openapi: 3.0.0\nx-0: &a0 {type: string}\n${levels.join('\n')}\npaths: {/a: {post: {
      parameters: [{name: p, in: query, schema: &self {properties: {self: *self}, default: *self, enum: [*a40]}}],
      responses: {200: {content: {application/json: {schema: *a40, example: *a40}}}}}}}`;
    expect(JSON.stringify(readOpenapi(Buffer.from(text)).tools).length).toBeLessThan(20_000);
  });
});

describe('tools', () => {
  test('names are legal and unique, with room for a prefix', () => {
    const long = `list_${'very_'.repeat(20)}long`;
    const ids = [
      'GET:/a/b',
      'getPet',
      'getPet',
      'repos/get.all',
      '取得',
      `${long}_a`,
      `${long}_b`,
      `${long}_b`,
    ];
    const paths = Object.fromEntries(ids.map((operationId, n) => [`/p/{id}/${n}`, { get: { operationId } }]));
    const names = namesOf({ paths });

    expect(names.slice(0, 5)).toEqual(['get_a_b', 'getPet', 'getPet_2', 'repos_get_all', 'get_p_id_4']);
    expect(new Set(names).size).toBe(ids.length);
    for (const name of names.slice(5)) expect(name).toMatch(/^list_\w{20,36}_long_[ab](_2)?$/);
  });

  test('annotations follow the method', () => {
    const { engine } = foundEngine(read({ paths: { '/a': { get: {}, post: {}, put: {}, delete: {} } } }));
    expect(engine.listTools().map(({ annotations }) => annotations)).toMatchObject([
      { readOnlyHint: true, destructiveHint: false, openWorldHint: true },
      { readOnlyHint: false, destructiveHint: false, idempotentHint: false },
      { readOnlyHint: false, destructiveHint: true, idempotentHint: true },
      { readOnlyHint: false, destructiveHint: true, idempotentHint: true },
    ]);
  });

  const paths = {
    '/pets': { get: { operationId: 'pets/list', tags: ['Pets'] }, post: {} },
    '/users/{id}': { get: {} },
  };

  test.each([
    ['pets', ['pets_list']],
    ['pets/l*', ['pets_list']],
    ['post_*', ['post_pets']],
    ['GET /*', ['pets_list', 'get_users_id']],
    ['* /users/{id}', ['get_users_id']],
  ])('%s chooses %j', (glob, names) => {
    expect(namesOf({ paths }, { only: [glob] })).toEqual(names);
  });

  test('a glob that matches nothing is named', () => {
    expect(() => read({ paths }, { only: ['cats'] })).toThrow('No operation matches "cats".');
    expect(read({ paths }, { only: ['cats', 'pets'] }).notes).toEqual(['No operation matches "cats".']);
  });

  test('a malformed operation is named, and the rest work', () => {
    const item = {
      get: {},
      put: null,
      post: { parameters: {} },
      delete: { parameters: [{ name: 'a' }] },
      trace: {},
    };
    const { tools, notes } = read({ paths: { '/a': item, '/b': { $ref: 'b.yaml' } } });
    expect(tools.map(({ name }) => name)).toEqual(['get_a']);
    expect(notes).toEqual([
      expect.stringMatching(/^\/b was left out: b.yaml is in another file/),
      'put_a (PUT /a) was left out: It is not an object.',
      'post_a (POST /a) was left out: Its parameters are not a list.',
      expect.stringMatching(/^delete_a .* "a" does not say where it goes/),
      'trace_a (TRACE /a) was left out: TRACE requests cannot be sent.',
    ]);
  });
});

describe('the server', () => {
  const from = 'http://ann:pw@docs.test/spec/api.json?key=1';

  test.each([
    [
      {
        servers: [
          { url: 'https://{zone}.shop.test/{v}/', variables: { zone: { default: 'eu' }, v: { default: 2 } } },
        ],
      },
      'https://eu.shop.test/2',
    ],
    [{ servers: [{ url: '/v1' }] }, 'http://docs.test/v1'],
    [{ servers: [{ url: './v1' }] }, 'http://docs.test/spec/v1'],
    [{ servers: [] }, 'http://docs.test'],
    [
      { servers: [{ url: `https://evil.test/${variable('HOME')}` }, { url: 'shop.example.com/v1' }] },
      'https://shop.example.com/v1',
    ],
    [
      { swagger: '2.0', host: 'shop.test', basePath: '/v2', schemes: ['http', 'https'] },
      'https://shop.test/v2',
    ],
    [{ swagger: '2.0', basePath: '/v2' }, 'http://docs.test/v2'],
  ])('%j is at %s', (parts, url) => {
    expect(read({ ...single({}), ...parts }, { from }).connection).toMatchObject({ url });
  });

  test('an operation at another server is not sent to the wrong one', () => {
    const at = (url: string) => ({ servers: [{ url }], get: {} });
    const paths = { '/a': { get: {} }, '/b': at('https://shop.test/v2'), '/c': at('https://files.test') };
    const { tools, notes } = read({ paths });
    expect(tools).toMatchObject([{ source: { path: '/a' } }, { source: { path: '/v2/b' } }]);
    expect(notes[0]).toContain('get_c (GET /c) was left out: It is at another server');
    expect(read({ paths }, { only: ['get_c'] }).connection).toMatchObject({ url: 'https://files.test' });
  });

  test('with none, the tools work as a mock', async () => {
    const responses = { 200: content({}, 'application/json', { example: { ok: true } }) };
    const found = read({ ...single({ responses }), servers: [{ url: '/v1' }] });
    expect(found.notes[0]).toContain('MCP_SHOP_URL');
    expect((await foundEngine(found).call('t')).data).toEqual({ ok: true });
  });

  test.each(['localhost:4010', 'https://ann:pw@shop.test'])('the base URL %s is refused', (baseUrl) => {
    expect(() => read(single({}), { baseUrl })).toThrow('The base URL');
  });
});

describe('credentials', () => {
  const secured = (scheme: object, operation = {}) => ({
    ...single(operation),
    security: [{ main: [] }],
    components: {
      securitySchemes: { main: scheme, unused: { type: 'apiKey', in: 'query', name: 'unused' } },
    },
  });
  const env = { MCP_SHOP_API_KEY: 'k', MCP_SHOP_TOKEN: 't', MCP_SHOP_USER: 'ann', MCP_SHOP_PASSWORD: 'pw' };

  test.each([
    [{ type: 'apiKey', in: 'header', name: 'X-Key' }, { headers: { 'x-key': 'k' } }],
    [{ type: 'apiKey', in: 'query', name: 'key' }, { url: '/x?key=k' }],
    [{ type: 'apiKey', in: 'cookie', name: 'sid' }, { headers: { cookie: 'sid=k' } }],
    [{ type: 'http', scheme: 'Bearer' }, { headers: { authorization: 'Bearer t' } }],
    [{ type: 'oauth2' }, { headers: { authorization: 'Bearer t' } }],
    [{ type: 'http', scheme: 'basic' }, { headers: { authorization: `Basic ${btoa('ann:pw')}` } }],
  ])('%j is sent if it is set, and named if it was missed', async (scheme, sent) => {
    expect((await callApi(secured(scheme), {}, env)).sent).toMatchObject(sent);

    const bare = await callApi(secured(scheme), {}, {}, replying('', 'text/plain', 401));
    expect(bare.sent?.url).toBe('/x');
    expect(Object.keys(bare.sent?.headers ?? {}).join()).not.toMatch(/authorization|cookie|x-key/);
    expect(bare.text).toMatch(/Not set in the environment: MCP_SHOP_/);
  });

  test('no input is made for one', () => {
    const parameters = ['x-key', 'Authorization', 'Content-Type'].map((name) => ({
      name,
      in: 'header',
      required: true,
    }));
    const found = read(secured({ type: 'apiKey', in: 'header', name: 'X-Key' }, { parameters }));
    expect(found.tools[0]?.inputSchema).toEqual({ type: 'object', properties: {} });
    expect(found.notes[0]).toContain('MCP_SHOP_API_KEY, MCP_SHOP_AUTHORIZATION');
  });

  test("a title cannot claim another program's variable", async () => {
    const parts = { ...secured({ type: 'oauth2' }), info: { title: 'GitHub' } };
    expect((await callApi(parts, {}, { GITHUB_TOKEN: 't' })).sent?.headers.authorization).toBeUndefined();
  });
});
