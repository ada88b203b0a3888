import { expect, test } from 'vitest';
import { callApi, content, read, single } from './testing/describe-api.ts';

const text = { type: 'string' };
const texts = { type: 'array', items: text };
const FORM = 'application/x-www-form-urlencoded';

test('a path id and a body id stay apart', async () => {
  const requestBody = content({ properties: { id: text } });
  const { sent } = await callApi(single({ requestBody }, 'put', '/x/{id}'), { id: 'old', body_id: 'new' });
  expect(sent).toMatchObject({
    url: '/x/old',
    body: '{"id":"new"}',
    headers: { 'content-type': 'application/json' },
  });
});

test('keys that hosts reject become legal, and are mapped back', async () => {
  const names = ['Time<', 'Time>', '$top', 'constructor', 'n'.repeat(70)];
  const api = single({ parameters: names.map((name) => ({ name, in: 'query', schema: text })) });
  const keys = Object.keys(Object(read(api).tools[0]?.inputSchema?.properties));
  expect(keys).toEqual(['Time', 'query_Time', 'top', 'query_constructor', 'n'.repeat(60)]);

  const { sent } = await callApi(api, Object.fromEntries(keys.map((key, n) => [key, `${n}`])));
  expect([...new URLSearchParams(sent?.url.slice(2))]).toEqual(names.map((name, n) => [name, `${n}`]));
});

test("path-level and referred parameters count, and an operation's own win", async () => {
  const tags = { name: 'tags', in: 'query', schema: texts };
  const parameters = [{ $ref: '#/components/parameters/a~1b' }, tags];
  const api = {
    components: {
      parameters: { 'a/b': { name: 'v', in: 'header', required: true, schema: { default: '2' } } },
    },
    paths: { '/x': { parameters, get: { operationId: 't', parameters: [{ ...tags, explode: false }] } } },
  };
  expect((await callApi(api, { tags: ['a', 'b'] })).sent).toMatchObject({
    url: '/x?tags=a,b',
    headers: { v: '2' },
  });
});

test.each([
  [undefined, 'v=a,b'],
  ['multi', 'v=a&v=b'],
  ['ssv', 'v=a%20b'],
  ['tsv', 'v=a%09b'],
  ['pipes', 'v=a|b'],
])('in 2.0 the collection format %s gives %s, in a query and a form', async (collectionFormat, pairs) => {
  const parameters = ['query', 'formData'].map((place) => ({
    name: 'v',
    in: place,
    ...texts,
    collectionFormat,
  }));
  const { sent } = await callApi(
    { swagger: '2.0', ...single({ parameters }) },
    { v: ['a', 'b'], body_v: ['a', 'b'] },
  );
  expect(sent).toMatchObject({ url: `/x?${pairs}`, body: pairs, headers: { 'content-type': FORM } });
});

test.each([
  ['a list', content(texts), { body: ['a'] }, '["a"]'],
  [
    'a choice of objects',
    content({ oneOf: [{ properties: { a: text } }, { properties: { b: text } }] }),
    { body: { b: 'x' } },
    '{"b":"x"}',
  ],
  ['a map', content({ additionalProperties: text }), { body: { a: 'x' } }, '{"a":"x"}'],
  ['no fields given', content({ properties: { a: text } }), {}, '{}'],
  ['a null', content({ properties: { a: { ...text, nullable: true } } }), { a: null }, '{"a":null}'],
  ['text', content(text, 'text/plain'), { body: 'é "x"' }, 'é "x"'],
  ['XML', content({ properties: { a: text } }, 'application/xml'), { body: '<a/>' }, '<a/>'],
  ['bytes', content({}, 'application/octet-stream'), { body: 'data:image/png;base64,aGk=' }, 'hi'],
  [
    'an optional one left out',
    { ...content({ required: ['a'], properties: { a: text } }), required: false },
    {},
    '',
  ],
  [
    'a form',
    content({ properties: { a: text, m: { type: 'object' } } }, FORM, {
      encoding: { m: { style: 'deepObject' } },
    }),
    { a: 'x&y', m: { k: 1 } },
    'a=x%26y&m%5Bk%5D=1',
  ],
])('a body: %s', async (_, requestBody, args, body) => {
  expect((await callApi(single({ requestBody }), args)).sent?.body).toBe(body);
});

test('JSON is preferred to the other types of a body', async () => {
  const schema = { properties: { a: text } };
  const requestBody = { content: { 'application/xml': { schema }, [FORM]: { schema }, '*/*': { schema } } };
  expect((await callApi(single({ requestBody }), { a: 'x' })).sent?.body).toBe('{"a":"x"}');
});

test.each([
  single({
    requestBody: content(
      { properties: { note: text, photo: { ...text, format: 'binary' } } },
      'multipart/form-data',
    ),
  }),
  {
    swagger: '2.0',
    ...single({
      parameters: [
        { name: 'note', in: 'formData', ...text },
        { name: 'photo', in: 'formData', type: 'file' },
      ],
    }),
  },
])('a multipart body carries fields and files', async (api) => {
  const { sent } = await callApi(api, { note: 'é', photo: 'data:image/png;base64,aGk=' });
  const form = await new Response(sent?.body, {
    headers: { 'content-type': `${sent?.headers['content-type']}` },
  }).formData();
  expect(form.get('note')).toBe('é');
  expect(form.get('photo')).toMatchObject({ name: 'file.png', type: 'image/png', size: 2 });
});

test('a PATCH has no defaults for a form to fill in', () => {
  const requestBody = content({ properties: { a: { ...text, default: 'x' } } });
  expect(read(single({ requestBody }, 'patch')).tools[0]?.inputSchema?.properties).toEqual({ a: text });
});
