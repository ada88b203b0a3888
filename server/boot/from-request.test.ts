// biome-ignore-all lint/suspicious/noTemplateCurlyInString: connections and shells name variables this way
import { describe, expect, test } from 'vitest';
import { foundEngine } from '../engine/http/testing/found-engine.ts';
import { loopback } from '../engine/http/testing/loopback.ts';
import { readRequestLine } from './from-request.ts';

/** What the tool for a line sends, with `URL` in the line standing for a loopback server. */
async function sentBy(line: string, args = {}, env = {}) {
  const { url, requests } = await loopback();
  const { secrets, ...found } = readRequestLine(line.replace('URL', url));
  expect(JSON.stringify(found)).not.toContain('s3cret');

  const { isError, text } = await foundEngine(found, { ...secrets, ...env }).call(
    found.tools[0]?.name ?? '',
    args,
  );
  if (isError) throw new Error(text);
  return requests[0];
}

test("a URL's query becomes inputs with those defaults", () => {
  expect(
    readRequestLine(' https://api.shop.co.uk/v1/pets.json?limit=5&zip=01234&full=true&t=a&t=b#top\n'),
  ).toMatchObject({
    connection: { url: 'https://api.shop.co.uk' },
    tools: [
      {
        name: 'get_pets',
        source: { method: 'GET', path: '/v1/pets.json' },
        inputSchema: {
          properties: {
            limit: { type: 'number', default: 5 },
            zip: { type: 'string', default: '01234' },
            full: { type: 'boolean', default: true },
            t: { type: 'array', default: ['a', 'b'] },
          },
        },
      },
    ],
  });
});

test('an argument replaces a default, and fills a placeholder', async () => {
  const sent = await sentBy('curl URL/{kind}/:id/<part>?a=1&b=2', { kind: 'x', id: 'y', part: 'z', b: 3 });
  expect(sent?.url).toBe('/x/y/z?a=1&b=3');
});

test.each([
  ['curl -sSL -XDELETE URL/a -o out.json | jq .', { method: 'DELETE', url: '/a' }],
  ['$ curl --request PUT \\\r\n  --url URL/a \\ \n  --json \'[1,"x"]\'', { method: 'PUT', body: '[1,"x"]' }],
  ['```sh\n# List\ncurl “URL/a?q=1”\n```', { url: '/a?q=1' }],
  ['curl "URL/a?$top=2&$filter=a%20b"', { url: '/a?%24top=2&%24filter=a%20b' }],
  ['curl -G URL/a --data-urlencode "q=a&b c" -d n=1', { method: 'GET', url: '/a?q=a%26b%20c&n=1' }],
  ['curl URL -d a=1 -d "b[]=x+y"', { method: 'POST', body: 'a=1&b%5B%5D=x%20y' }],
  ['curl URL -d \'{"query":"query($id: ID)","n":null}\'', { body: '{"query":"query($id: ID)","n":null}' }],
  [
    'curl URL -H "Content-Type: text/plain" --data-raw @me',
    { body: '@me', headers: { 'content-type': 'text/plain' } },
  ],
  ['curl URL -F a=1', { body: expect.stringContaining('name="a"\r\n\r\n1\r\n') }],
  ['curl URL -d \'{"a":"$(date) `id`"}\'', { body: '{"a":"$(date) `id`"}' }],
  ['curl "URL" --data-raw "{""a"":""""}"', { body: '{"a":""}' }],
  ['POST URL/a', { method: 'POST', url: '/a' }],
])('%j is sent as it was meant', async (line, sent) => {
  expect(await sentBy(line)).toMatchObject(sent);
});

describe('Copy as cURL', () => {
  const bash = String.raw`curl 'URL/a?x=1&y=a%20b' \
  -H 'accept-encoding: gzip, br, zstd' \
  -H 'content-type: application/json' \
  -b 'sid=s3cret; theme=dark' \
  -H 'if-none-match: W/"1"' \
  -H 'referer: https://shop.test/?token=s3cret' \
  --data-raw $'{"note":"it\'s 100% \\"ok\\"\u0021\\n"}'`;
  const chromeCmd = String.raw`curl ^"URL/a?x=1^&y=a^%^20b^" ^
  -H ^"content-type: application/json^" ^
  -b ^"sid=s3cret; theme=dark^" ^
  -H ^"if-none-match: W/^\^"1^\^"^" ^
  --data-raw ^"^{^\^"note^\^":^\^"it's 100^% ^\^\^\^"ok^\^\^\^"^!^\^\n^\^"^}^"`;
  const docsCmd = String.raw`curl.exe "URL/a?x=1&y=a%20b" ^
  -H "Cookie: sid=s3cret; theme=dark" ^
  -d "{\"note\":\"it's 100% \\\"ok\\\"!\n\"}"`;

  test.each(Object.entries({ bash, chromeCmd, docsCmd }))('%s', async (_, line) => {
    const sent = await sentBy(line);
    expect(sent).toMatchObject({
      method: 'POST',
      url: '/a?x=1&y=a%20b',
      headers: { cookie: 'sid=s3cret; theme=dark' },
    });
    expect(JSON.parse(sent?.body ?? '')).toEqual({ note: 'it\'s 100% "ok"!\n' });
    expect(sent?.headers['if-none-match']).toBeUndefined();
  });

  test('a multipart body', async () => {
    const line = String.raw`curl URL -H 'content-type: multipart/form-data; boundary=--B' --data-raw $'----B\r\nContent-Disposition: form-data; name="a"\r\n\r\nold\r\n----B--\r\n'`;
    expect((await sentBy(line))?.body).toContain('name="a"\r\n\r\nold\r\n');
  });
});

describe('credentials', () => {
  test.each([
    ['curl URL -H "Authorization: Bearer s3cret"', { headers: { authorization: 'Bearer s3cret' } }],
    ['curl URL -H "X-RapidAPI-Key: s3cret"', { headers: { 'x-rapidapi-key': 's3cret' } }],
    ['curl URL -H "X-Thing: sk-s3cret0123456789"', { headers: { 'x-thing': 'sk-s3cret0123456789' } }],
    ['curl URL -u s3cret:', { headers: { authorization: `Basic ${btoa('s3cret:')}` } }],
    ['URL/a?appid=s3cret&pageToken=2', { url: '/a?pageToken=2&appid=s3cret' }],
    ['URL/bot12:s3cretABCDEFGHIJKLMNOPQR/getMe', { url: '/bot12:s3cretABCDEFGHIJKLMNOPQR/getMe' }],
    ['curl URL -d a=1 -d client_secret=s3cret', { body: 'a=1&client_secret=s3cret' }],
    [
      'curl URL -d \'{"max_tokens":5,"password":"s3cret"}\'',
      { body: '{"max_tokens":5,"password":"s3cret"}' },
    ],
  ])('%s is sent, with none in the project', async (line, sent) => {
    expect(await sentBy(line)).toMatchObject(sent);
  });

  test('they are under the names that the connection uses', () => {
    expect(readRequestLine('https://ann:p%40ss@api.shop.com/a?api_key=k')).toMatchObject({
      connection: {
        url: 'https://api.shop.com',
        query: { api_key: '${MCP_SHOP_API_KEY}' },
        basic: { user: '${MCP_SHOP_USER}', password: '${MCP_SHOP_PASSWORD}' },
      },
      secrets: { MCP_SHOP_API_KEY: 'k', MCP_SHOP_USER: 'ann', MCP_SHOP_PASSWORD: 'p@ss' },
    });
  });

  test.each([
    `'{"auth":{"password":"s3cret"}}'`,
    `'<a><token>s3cret</token></a>' -H 'Content-Type: text/xml'`,
  ])('one deep in the body %s leaves its input with no default', async (data) => {
    await expect(sentBy(`curl URL -d ${data}`)).rejects.toThrow('Required');
  });

  test('a variable stays a variable', () => {
    const line = `curl "$BASE/teams/\${TEAM}/a?k=$K" -H 'Authorization: Bearer $TOKEN' -H "X-Org: $org" -d who=$WHO`;
    const { connection, secrets, tools } = readRequestLine(line);
    expect(connection).toMatchObject({
      url: '${BASE}/teams/${TEAM}',
      query: { k: '${K}' },
      headers: { Authorization: 'Bearer ${TOKEN}', 'X-Org': '${org}' },
      body: { who: '${WHO}' },
    });
    expect(tools[0]?.source).toMatchObject({ path: '/a' });
    expect(secrets).toEqual({});
  });

  test.each(['<token>', 'YOUR_API_KEY'])('the stand-in %s is not taken for one', (token) => {
    const { secrets, notes } = readRequestLine(`curl https://shop.test -H "Authorization: Bearer ${token}"`);
    expect(secrets).toEqual({});
    expect(notes[0]).toContain('Set MCP_SHOP_TOKEN');
  });
});

test.each([
  ['-d @body.json', 'no file is read'],
  ['-F photo=@a.png', 'no file is read'],
  ['-H @headers', 'no file is read'],
  ['--data-urlencode text@a.txt', 'no file is read'],
  ['-b cookies.txt', 'no file is read'],
  ['-T a.txt', 'no file is read'],
  ['-K config', 'no file is read'],
  ['-H "Authorization: Bearer $(cat token)"', 'nothing is run'],
  ['-H "Authorization: Bearer `cat token`"', 'nothing is run'],
  ['-d \'{"a":', 'not closed'],
  ['-u me:${PASSWORD', 'no closing brace'],
  ['-u me:${}', 'has no name'],
  ['-H', 'ends before the value of -H'],
  ['--json {a', 'not valid JSON'],
  ['-X GET -d a=1', 'cannot have a body'],
])('%s is refused: %s', (options, message) => {
  expect(() => readRequestLine(`curl https://shop.test ${options}`)).toThrow(message);
});

test.each(['', 'hello there', 'file:///a.json', 'curl ftp://shop.test/a', 'wget https://shop.test'])(
  '%j is not a request',
  (line) => {
    expect(() => readRequestLine(line)).toThrow('Expected an address');
  },
);
