import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { optionalVariable, variable } from '#shared/connections/variables.ts';
import { cleanEnv } from '../testing/processes.ts';
import { hasPostgres, startPostgres } from '../testing/real-services.ts';
import { startIssuer } from './auth/testing/issuer.ts';
import { loopback } from './http/testing/loopback.ts';
import { addTool } from './testing/engine-of.ts';
import { exported, listening, runIn } from './testing/exported.ts';
import { callOf, MCP_HEADERS, post } from './testing/serve-engine.ts';

const HTTP = ['transport-http'];
const NOTES = ['add', 'list', 'update', 'delete'].map((operation) =>
  addTool(operation, { type: 'collection', collection: 'notes', operation }),
);
const api = (id: string, url: string, rest = {}) => ({
  op: 'add',
  parent: 'connections',
  value: { id, name: id, type: 'api', url, ...rest },
});
const calling = (name: string, connection: string, method = 'GET', rest = {}) =>
  addTool(name, { type: 'http', connection, method, path: `/${name}` }, rest);

/** `add` is under way until the server is told to stop, and does not wait for its write. */
const SLOW = {
  'handlers.js': `export const handlers = {
    async add(args, { source }) {
      const told = new Promise((resolve) => process.once('SIGTERM', resolve));
      console.log('under way');
      await told;
      await new Promise((resolve) => args.hangs || setTimeout(resolve, 100));
      source({ note: 'kept' });
      return 'finished';
    },
  };`,
};

async function listed(url: string) {
  const reply = await post(url, callOf('list', { limit: 500 }));
  return JSON.parse(/data: (.*)/.exec(reply.text)[1]).result.structuredContent.records;
}

test('every missing variable is named at once, but for those of a mock or an unused connection', async () => {
  const mock = { type: 'examples', examples: [] };
  const edits = [
    ...['ONE', 'TWO', 'MOCKED', 'UNUSED'].map((name) => api(name, variable(name))),
    ...[calling('one', 'ONE'), calling('two', 'TWO'), calling('mocked', 'MOCKED', 'GET', { mock })],
    { op: 'set', id: 'project', path: 'mock', value: true },
  ];
  const folder = exported(edits, ['transport-stdio', 'oauth', ...HTTP], { auth: 'oauth' });

  expect(await runIn(folder, ['server.js', '--port', '0'])).toMatchObject({
    status: 1,
    stderr: 'Missing environment variables: MCP_OAUTH_ISSUER, MCP_OAUTH_AUDIENCE, ONE, TWO.\n',
  });
  const { status, stderr } = await runIn(folder, ['server.js', '--stdio'], { ONE: 'set' });
  expect([status, JSON.parse(stderr).missing]).toEqual([0, ['TWO']]);
});

test('credentials that are optional are named too, if a connection has none of them', async () => {
  const headers = { Authorization: optionalVariable('TOKEN') };
  const edits = [api('ONE', 'https://api.invalid', { headers }), calling('one', 'ONE')];
  const printed = async (env: object) =>
    (await runIn(exported(edits, ['transport-stdio']), ['server.js', '--stdio'], env)).stderr;
  const [without, withToken] = await Promise.all([printed({}), printed({ TOKEN: 'set' })]);
  expect([JSON.parse(without), withToken]).toMatchObject([{ level: 'warn', unset: ['TOKEN'] }, '']);
});

test('a promise that a handler leaves to fail is logged, and the server goes on', async () => {
  const handlers = `export const handlers = { add: () => (Promise.reject(new Error('No mail')), 'done') };`;
  const server = await listening(exported(NOTES, HTTP, {}, { 'handlers.js': handlers }));
  await post(server.url, callOf('add'));
  await expect.poll(server.printed, { timeout: 20_000 }).toMatch(/"level":"error".*No mail.*handlers\.js/);
  expect((await post(server.url, callOf('add'))).text).toContain('done');
});

const OAUTH = { MCP_OAUTH_ISSUER: 'https://issuer.invalid', MCP_OAUTH_AUDIENCE: 'a' };

test.each([
  [{ auth: 'key' }, {}, '--port=0', 'Missing environment variable: MCP_API_KEY'],
  [{}, { MCP_API_KEY: ' ' }, '--port=0', 'Missing environment variable: MCP_API_KEY'],
  [{}, { MCP_OAUTH_AUDIENCE: 'a' }, '--port=0', 'Missing environment variable: MCP_OAUTH_ISSUER'],
  [{ auth: 'none' }, OAUTH, '--port=0', 'exported without OAuth'],
  [{}, OAUTH, '--port=0', 'exported without OAuth'],
  [{ transports: ['http'] }, {}, '--stdio', 'exported without stdio. Use --port N'],
])('%j with %j and %s does not start', async (options, env, flag, cause) => {
  expect(await runIn(exported(NOTES, HTTP, options), ['server.js', flag], env)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(cause),
  });
});

test('.env is read under the environment, and its key is enforced with auth "none"', async () => {
  const files = { '.env': '\uFEFFMCP_API_KEY="from file"\r\nMCP_LOG_LEVEL=silent\r\n' };
  const { url, printed } = await listening(exported(NOTES, HTTP, { auth: 'none' }, files), {
    MCP_LOG_LEVEL: 'info',
  });
  expect(JSON.parse(printed())).toMatchObject({ url: `${url}/mcp`, auth: 'key' });
  expect((await post(url, callOf('list'))).status).toBe(401);
  expect((await post(url, callOf('list'), 'from file')).status).toBe(200);
});

test('the built OAuth part takes a token', async () => {
  const issuer = await startIssuer();
  const { url } = await listening(exported(NOTES, ['oauth', ...HTTP], { auth: 'oauth' }), issuer.env);
  expect((await post(url, callOf('list'), await issuer.token())).status).toBe(200);
  expect((await post(url, callOf('list'), await issuer.token({ aud: 'other' }))).status).toBe(401);
});

test('SIGTERM lets a call over HTTP finish, and flushes its write', async () => {
  const folder = exported(NOTES, HTTP, {}, SLOW);
  const server = await listening(folder);
  const reply = post(server.url, callOf('add'));
  await expect.poll(server.printed, { timeout: 20_000 }).toContain('under way');

  await server.stop('SIGTERM');
  expect((await reply).text).toContain('finished');
  expect(readFileSync(join(folder, 'data/notes.jsonl'), 'utf8')).toContain('kept');
});

test('a call that never ends holds a stop only for its grace period', async () => {
  const server = await listening(exported(NOTES, HTTP, {}, SLOW), { MCP_SHUTDOWN_SECONDS: '0' });
  const reply = post(server.url, callOf('add', { hangs: true })).catch(() => 'cut off');
  await expect.poll(server.printed, { timeout: 20_000 }).toContain('under way');
  await server.stop('SIGTERM');
  expect(await reply).toBe('cut off');
});

test('SIGTERM lets a call over stdio finish, which is the default of an export with no other', async () => {
  const cwd = exported(NOTES, ['transport-stdio'], { transports: ['stdio'] }, SLOW);
  const child = spawn(process.execPath, ['server.js'], { cwd, env: cleanEnv({ PORT: '0' }) });
  onTestFinished(() => void child.kill('SIGKILL'));
  const [printed, exited] = [text(child.stdout), once(child, 'exit')];
  child.stdin.write(`${JSON.stringify(callOf('add'))}\n`);
  await once(child.stderr, 'data');

  child.kill('SIGTERM');
  expect([await printed, await exited]).toEqual([expect.stringContaining('finished'), [0, null]]);
  expect(readFileSync(join(cwd, 'data/notes.jsonl'), 'utf8')).toContain('kept');
});

async function loseNothing(env: object) {
  const folder = exported(NOTES, ['postgres', ...HTTP]);
  const servers = await Promise.all([listening(folder, env), listening(folder, env)]);
  const acknowledged: number[] = [];

  async function submit(n: number) {
    const reply = await post(servers[n % 2].url, callOf('add', { n, filler: 'é'.repeat(100) }));
    if (reply.text.includes('Saved.') && acknowledged.push(n) === 20) servers[0].stop('SIGKILL');
  }
  await Promise.allSettled(Array.from({ length: 100 }, (_, n) => submit(n)));

  const stored = (await listed(servers[1].url)).map(({ n }) => n);
  expect(acknowledged.length).toBeGreaterThanOrEqual(50);
  expect(stored).toEqual(expect.arrayContaining(acknowledged));
  expect(new Set(stored).size).toBe(stored.length);
  return folder;
}

test('two processes write to one folder, and kill -9 of one loses nothing', () => loseNothing({}));

test.runIf(hasPostgres)('nor does it in PostgreSQL, where the disk is never written', async () => {
  const service = await startPostgres();
  onTestFinished(service.remove);
  expect(existsSync(join(await loseNothing({ DATABASE_URL: service.url }), 'data'))).toBe(false);
});

function postAs(url: string, headers: object) {
  return new Promise<string>((resolve, reject) => {
    const sent = request(
      `${url}/mcp`,
      { method: 'POST', headers: { ...MCP_HEADERS, ...headers } },
      async (reply) => resolve(`${reply.statusCode} ${await text(reply)}`),
    );
    sent.on('error', reject).end(JSON.stringify(callOf('list')));
  });
}

test('as a handler, it takes Vercel names, asks for a database, and is never public by accident', async () => {
  const folder = exported(NOTES, HTTP);
  const [open, keyed, unset] = await Promise.all([
    listening(folder, {}, 'platform.js'),
    listening(folder, { MCP_API_KEY: 'k' }, 'platform.js'),
    listening(exported(NOTES, HTTP, { auth: 'key' }), {}, 'platform.js'),
  ]);
  const [host, authorization] = ['notes.vercel.app', 'Bearer k'];

  expect(await postAs(keyed.url, { host, authorization })).toMatch(/^200 [\s\S]*DATABASE_URL/);
  expect(await postAs(keyed.url, { host })).toMatch(/^401/);
  expect(await postAs(keyed.url, { host: 'other.example', authorization })).toMatch(
    /^403 .*MCP_ALLOWED_HOSTS/,
  );
  expect(await postAs(keyed.url, { host, authorization, origin: 'https://other.vercel.app' })).toMatch(
    /^403/,
  );
  expect(await postAs(open.url, { host })).toMatch(/^503 .*MCP_ALLOW_UNAUTHENTICATED/);
  expect(await postAs(open.url, {})).toMatch(/^200/);
  expect((await fetch(`${open.url}/health`)).status).toBe(200);
  expect(await postAs(unset.url, { host })).toMatch(/^503 .*MCP_API_KEY/);
});

test.each([
  ['stdio', undefined],
  ['http', 'key'],
  ['http', 'oauth'],
])("an export's test over %s with auth %s calls what is safe, and nothing else", async (transport, auth) => {
  const { url, requests } = await loopback();
  const edits = [
    ...[...NOTES, api('shop', url), api('locked', variable('SHOP_URL'))],
    ...[calling('read', 'shop'), calling('order', 'shop', 'POST'), calling('asked', 'shop', 'PUT')],
    ...[calling('secret', 'locked'), addTool('mail', NOTES[0].value.source)],
  ];
  const files = {
    '.env': 'DATABASE_URL=postgres://127.0.0.1:1/real\nMCP_DATA_DIR=real',
    'handlers.js': 'export const handlers = { mail() { throw new Error("Sent"); } };',
    'test-arguments.json': '{"asked": {}}',
  };
  const parts = ['http', `transport-${transport}`, auth ?? ''];
  const folder = exported(edits, parts, { transports: [transport], auth }, files);

  const { status, stdout } = await runIn(folder, ['--test', '--test-reporter=tap', 'test.js']);
  expect(status, stdout).toBe(0);
  expect(stdout.match(/(?<=ok \d+ - )\w+(?= answers$)/gm).join(' ')).toBe(
    'add list update delete read asked',
  );
  expect(stdout).toContain('secret answers # SKIP It needs SHOP_URL');
  expect(requests.map((each) => `${each.method} ${each.url}`)).toEqual(['GET /read', 'PUT /asked']);
  expect(['data', 'real'].filter((name) => existsSync(join(folder, name)))).toEqual([]);
});

test("an export's test fails when the command of a server does not start", async () => {
  const value = { id: 'gone', name: 'Gone', type: 'command', command: process.execPath, args: ['gone.js'] };
  const source = { type: 'upstream', connection: 'gone', tool: 'read' };
  const edits = [
    { op: 'add', parent: 'connections', value },
    addTool('read', source, { annotations: { readOnlyHint: true } }),
  ];
  const folder = exported(edits, ['upstream', 'transport-stdio'], { transports: ['stdio'] });

  const { status, stdout } = await runIn(folder, ['--test', '--test-reporter=tap', 'test.js']);
  expect(status).toBe(1);
  expect(stdout).toMatch(/not ok \d+ - read answers[\s\S]*Cannot find module/);
});
