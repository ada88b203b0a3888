import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { emptyProject } from '#shared/project/parse.ts';
import { LOG_KEY } from '#shared/tool-result.ts';
import { allows } from '../script/requests.ts';
import { addTool, engineOf } from '../testing/engine-of.ts';

const price = addTool(
  'price',
  {
    type: 'examples',
    examples: [{ result: { cents: 250 } }, { arguments: { item: 'gone' }, error: 'Sold out' }],
  },
  { hidden: true },
);
const script = (name: string, code: string, more = {}) => addTool(name, { type: 'script', code, ...more });
const run = (code: string, more = {}, args = {}) =>
  engineOf(emptyProject(), [price, script('run', code, more)]).call('run', args);

it('calls tools, hidden ones too, catches their errors, and keeps a log', async () => {
  const code = `const [a, b] = await Promise.all([tools.price(), tools.price({ item: 'gone' }).catch((error) => error.message)]);
    console.log('got', a);
    return { total: a.cents * input.count, b };`;
  const { data, result } = await run(code, {}, { count: 3 });
  expect([data, result._meta[LOG_KEY]]).toEqual([{ total: 750, b: 'Sold out' }, ['got {"cents":250}']]);
});

it('has nothing of Node', async () => {
  const code = `const global = (() => {}).constructor('return this')();
    return { found: ['process', 'require', 'Buffer', 'setTimeout', 'WebAssembly'].filter((name) => name in global), imported: await import('node:fs').then(() => true, () => false) };`;
  expect((await run(code)).data).toEqual({ found: [], imported: false });
});

it.each([
  ['const a = 1;\nreturn a.b.c;', /^TypeError: .*\(line 2\)$/],
  ['\n\nreturn (;', /^SyntaxError: .*\(line 3\)$/],
  [
    'const all = []; for (;;) all.push("x".repeat(1e6) + all.length, new Array(1e5).fill(1));',
    /more than 64 MB/,
  ],
  ['return new ArrayBuffer(1e9).byteLength;', /more than 64 MB/],
  ['const f = () => f(); f();', /stack overflow/],
  ['await new Promise(() => {});', /nothing can settle/],
  ['return "x".repeat(2e6);', /over 1000000 characters/],
  ['return tools.run();', /4 levels deep/],
])('fails the call for %j', async (code, reason) => {
  expect(await run(code)).toMatchObject({ isError: true, text: expect.stringMatching(reason) });
});

it('stops an endless loop, while other calls go on', async () => {
  const { call } = engineOf(emptyProject(), [
    script('loop', 'for (;;);', { timeoutSeconds: 1 }),
    script('fine', 'return "ok"'),
  ]);
  const [loop, fine] = await Promise.all([call('loop'), call('fine')]);
  expect([loop.text, fine.text]).toEqual(['The script ran for more than 1 seconds, and was stopped.', 'ok']);
});

it('fetches only from its hosts, also after a redirect', async () => {
  const seen: string[] = [];
  async function serve(answer) {
    const server = createServer(answer).listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(() => server.close().closeAllConnections());
    return `127.0.0.1:${server.address().port}`;
  }
  const other = await serve(({ url }, response) => response.end(String(seen.push(url))));
  const own = await serve(({ url }, response) =>
    url === '/away'
      ? response.writeHead(302, { location: `http://${other}/` }).end()
      : response.end('{"a":1}'),
  );

  const code =
    'return Promise.all(input.urls.map((url) => fetch(url).then((reply) => reply.json(), (error) => error.message)))';
  const refused = `${other} is not among this script's hosts.`;
  const { data } = await run(
    code,
    { hosts: [own] },
    { urls: [`http://${own}/`, `http://${own}/away`, `http://${other}/`] },
  );
  expect([data, seen]).toEqual([{ data: [{ a: 1 }, refused, refused] }, []]);
});

it.each([
  ['*.example.com', 'https://api.example.com', true],
  ['*.example.com', 'https://badexample.com', false],
  ['https://Example.com/', 'https://example.com/a', true],
  ['example.com', 'https://example.com:8443', false],
])('the entry %s and %s: %s', (entry, url, expected) => expect(allows(entry, new URL(url))).toBe(expected));
