import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { parseProject } from '#shared/project/parse.ts';
import { type Reply, startFakeModel } from '../ai/testing/fake-model.ts';
import { trustingReach } from '../engine/reach.ts';
import { engineOf } from '../engine/testing/engine-of.ts';
import { connectHttp } from '../testing/clients.ts';
import { cleanEnv, startListening } from '../testing/processes.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { CLI } from './testing/run-cli.ts';

const FILES = resolve('node_modules/@modelcontextprotocol/server-filesystem/dist/index.js');

/** Unlike `runCli`, this lets servers in this process answer meanwhile. */
function run(args: string[], { input = '', env = {}, cwd = scratchFolder() } = {}) {
  return new Promise<{ code: number; stdout: string; stderr: string }>((done) => {
    const options = { cwd, env: cleanEnv(env), maxBuffer: 2 ** 26 };
    execFile(process.execPath, [CLI, ...args], options, (error, stdout, stderr) =>
      done({ code: error?.code ?? 0, stdout, stderr }),
    ).stdin.end(input);
  });
}

async function fakeWith(...replies: Reply[]) {
  const fake = await startFakeModel(...replies);
  onTestFinished(fake.close);
  return fake;
}

async function listen(answer) {
  const server = createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { server, url: `http://127.0.0.1:${server.address().port}` };
}

const examples = (name: string, result: object, more = {}) => ({
  id: name,
  name,
  source: { type: 'examples', examples: [{ result }] },
  ...more,
});
const SHOP = JSON.stringify({
  schemaVersion: 1,
  name: 'Shop',
  tools: [
    examples(
      'list_items',
      { owner: '{{input.owner}}', limit: '{{input.limit}}', items: [{ name: 'Lamp', cost: 3 }] },
      {
        inputSchema: {
          type: 'object',
          properties: { owner: { type: 'string' }, limit: { type: 'integer' } },
          required: ['owner'],
        },
      },
    ),
    examples('delete_item', {}, { annotations: { readOnlyHint: false } }),
  ],
});

it('`mod` hides, fixes, picks, describes and renames', async () => {
  const flags = [
    '--hide',
    'delete_*',
    '--rename',
    'list_items=items',
    '--fix',
    '*.owner=007',
    '--fix',
    'list_items.limit=5',
    '--pick',
    'list_items=owner,limit,items.name',
    '--describe',
    'list_items=a=b',
  ];
  const { engine, call } = engineOf(
    parseProject(JSON.parse((await run(['mod', ...flags], { input: SHOP })).stdout)),
  );

  expect(engine.listTools()).toMatchObject([
    { name: 'items', description: 'a=b', inputSchema: { required: [] } },
  ]);
  const { data, text } = await call('items', { owner: 'someone else' });
  expect(data).toEqual({ owner: '007', limit: 5, items: [{ name: 'Lamp' }] });
  expect(text).not.toContain('cost');
  expect(await engine.callTool('delete_item', {})).toBeUndefined();
});

it.each([
  [['mod', '--hide', 'remove_*'], SHOP, /No tool matches "remove_\*".*list_items/],
  [['mod', '--fix', 'list_items.limt=5'], SHOP, /no input "limt"/],
  [['mod', '--fix', 'list_items.limit=five'], SHOP, /limit takes integer/],
  [['mod', '--prompt', 'tidy up'], SHOP, /needs a model/],
  [['ui'], '', /stdin is empty/],
  [['ui'], 'touch made-by-a-pipe', /not valid JSON/],
  [['boot'], '', /exactly one of/],
])('%j fails with its reason, and prints no project', async (args, input, reason) => {
  expect(await run(args, { input })).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(reason) });
});

it('`mod --read-only | ui` gives views to the reading tools of a real server', async () => {
  const upstream = `"${process.execPath}" "${FILES}" "${scratchFolder()}"`;
  const modded = await run(['mod', '--upstream', upstream, '--read-only']);
  const { tools, views } = parseProject(JSON.parse((await run(['ui'], { input: modded.stdout })).stdout));

  expect(modded.stderr).toContain('Running');
  expect(tools.map(({ name }) => name)).toContain('list_directory');
  expect(tools.filter(({ name }) => /^(write|edit|move|create)_/.test(name))).toEqual([]);
  expect(tools.map(({ view }) => view)).toEqual(views.map(({ id }) => id));
});

it('an export says that it runs a command, and its own tests pass with tools hidden', async () => {
  const upstream = `"${process.execPath}" "${FILES}" "${scratchFolder()}"`;
  const modded = await run(['mod', '--upstream', upstream, '--read-only']);
  const viewed = await run(['ui'], { input: modded.stdout });
  const hidden = await run(['mod', '--hide', 'list_directory'], { input: viewed.stdout });
  const cwd = scratchFolder();
  const exported = await run(['export', '--output-dir', cwd], { input: hidden.stdout });
  const tested = spawnSync(process.execPath, ['test.js'], { cwd, env: cleanEnv(), encoding: 'utf8' });

  expect(exported.stderr).toContain('This project runs a command');
  expect(tested).toMatchObject({ status: 0, stderr: expect.stringContaining('This project runs a command') });
  const readme = readFileSync(join(cwd, 'README.md'), 'utf8');
  expect(readme).toContain('server-filesystem');
  expect(readme).not.toContain('`list_directory`');

  const { engine } = engineOf(parseProject(JSON.parse(hidden.stdout)));
  expect(engine.listResources()).toHaveLength(engine.listTools().length);
});

it('Ctrl-C ends a stage with 130 and no output', async () => {
  const { server, url } = await listen(() => {});
  const child = spawn(process.execPath, [CLI, 'ui'], { env: cleanEnv() });
  const printed = [];
  child.stdout.on('data', (chunk) => printed.push(chunk));
  child.stdin.end(`${url}/mcp\n`);

  await once(server, 'request');
  child.kill('SIGINT');
  expect([(await once(child, 'close'))[0], printed]).toEqual([130, []]);
});

it('`boot --prompt` plans, writes, and the second time needs no model', async () => {
  const { url } = await listen(({ url: path, headers }, response) =>
    path === '/docs'
      ? response
          .writeHead(200, { 'content-type': 'text/html' })
          .end(`<script nonce="${Math.random()}">a<b</script><h1>GET /t/{city} &amp; more</h1>`)
      : response
          .writeHead(200, { 'content-type': 'application/json' })
          .end(JSON.stringify({ degrees: path.length, key: headers['x-key'] === 'k' })),
  );
  const inputSchema = { type: 'object', properties: { city: { type: 'string' } } };
  const api = (name: string) => ({ op: 'api', name: 'Weather', url, headers: { 'X-Key': `\${${name}}` } });
  const get = {
    op: 'tool',
    name: 'get',
    description: 'One',
    inputSchema,
    source: { type: 'http', method: 'GET', path: '/t/{city}', parameters: [{ name: 'city', in: 'path' }] },
  };
  const twice = {
    op: 'tool',
    name: 'twice',
    description: 'Two',
    inputSchema,
    source: {
      type: 'script',
      code: 'const one = await tools.get(input); return { ...one, degrees: one.degrees * 2 };',
    },
  };
  const fake = await fakeWith(
    {
      lines: [
        { name: 'get', description: 'One' },
        { name: 'twice', description: 'Two' },
      ],
    },
    { lines: [api('ANTHROPIC_API_KEY')] },
    { lines: [api('KEY'), get, twice] },
  );

  const cache = { STUDIO_CACHE_DIR: scratchFolder() };
  const args = ['boot', '--prompt', `Temperatures, see ${url}/docs.`];
  expect((await run([...args, '--dry-run'], { env: { ...fake.env, ...cache } })).stdout).toBe(
    'get    One\ntwice  Two\n',
  );
  expect(fake.requests[0].body.messages[0].content).toContain('\nGET /t/{city} & more\n');

  const first = await run(args, { env: { ...fake.env, ...cache } });
  const second = await run(args, { env: cache });
  expect([second.stdout, fake.requests.length]).toEqual([first.stdout, 3]);
  expect(first.stdout).not.toContain('ANTHROPIC');

  const { call, engine } = engineOf(parseProject(JSON.parse(second.stdout)), [], {
    reach: trustingReach({ HOST_127_0_0_1_KEY: 'k' }),
  });
  expect((await call('twice', { city: 'Oslo' })).data).toEqual({ degrees: 14, key: true });
  expect(engine.listTools().map(({ annotations }) => annotations.readOnlyHint)).toEqual([true, true]);
});

it('`mod --prompt` composes tools, and the script follows a rename', async () => {
  const source = (code: string, hosts?: string[]) => ({
    op: 'compose',
    tool: {
      name: 'first',
      description: 'The first item',
      inputSchema: { type: 'object' },
      source: { type: 'script', code, hosts },
    },
  });
  const code = 'return (await tools.list_items({ owner: "me" })).items[0];';
  const fake = await fakeWith(
    { lines: [source('return (', undefined), source(code, ['elsewhere.example'])] },
    {
      lines: [
        source(code),
        { op: 'rename', tool: 'list_items', name: 'all-items' },
        { op: 'hide', tool: 'all-*' },
      ],
    },
  );
  const { stdout } = await run(['mod', '--prompt', 'one tool for the first item', '--no-cache'], {
    input: SHOP,
    env: fake.env,
  });

  expect(fake.requests[1].body.messages.at(-1).content).toMatch(/does not parse.*did not name the host/s);
  expect((await engineOf(parseProject(JSON.parse(stdout))).call('first')).data).toEqual({
    name: 'Lamp',
    cost: 3,
  });
});

it('a served project offers _ui_refine only if it opts in, and keeps the change', async () => {
  const fake = await fakeWith({ lines: [{ op: 'set', id: 'view', path: 'title', value: 'Stock' }] });
  const file = join(scratchFolder(), 'shop.json');
  let changes = 0;
  async function served(...flags: string[]) {
    writeFileSync(file, (await run(['ui', ...flags], { input: SHOP })).stdout);
    const server = await startListening(
      [CLI, 'serve', file, '--port', '0', '--standard', 'openai'],
      scratchFolder(),
      fake.env,
    );
    onTestFinished(() => server.stop());
    return connectHttp(
      `${server.url}/mcp`,
      'auto',
      {},
      { listChanged: { tools: { onChanged: () => changes++ } } },
    );
  }
  expect((await (await served()).listTools()).tools).toHaveLength(2);

  const client = await served('--refine');
  const uriNow = async () => (await client.listTools()).tools[0]._meta.ui.resourceUri;
  const before = await uriNow();
  const { content } = await client.callTool({
    name: '_ui_refine',
    arguments: { tool: 'list_items', request: 'call it Stock' },
  });

  expect(content[0].text).toContain('Renamed the view to “Stock”');
  await expect.poll(() => changes, { timeout: 10_000 }).toBe(1);
  expect(await uriNow()).not.toBe(before);
  expect((await client.readResource({ uri: before })).contents[0].text).toContain('<title>Stock</title>');
  const kept = JSON.parse(readFileSync(file, 'utf8'));
  expect([kept.views[0].title, kept.standard]).toEqual(['Stock', undefined]);
});

it('settings come from flags, the environment, the folder and then home', async () => {
  const fake = await fakeWith();
  const [HOME, cwd] = [scratchFolder(), scratchFolder()];
  const write = (folder: string, settings: object) =>
    writeFileSync(join(folder, '.mcp-ui-studiorc'), JSON.stringify(settings));
  const asked = async (env = {}, ...flags: string[]) =>
    (await run(['new', '--prompt', 'a form', ...flags], { cwd, env: { HOME, USERPROFILE: HOME, ...env } }))
      .stderr;

  write(HOME, { ...fake.choices.openai, model: 'home' });
  expect(await asked()).toContain('Asking home');
  write(cwd, { model: 'folder' });
  const later = await Promise.all([
    asked(),
    asked({ STUDIO_MODEL: 'env' }),
    asked({ STUDIO_MODEL: 'env' }, '--model', 'flag'),
  ]);
  expect(later.map((text) => /Asking (\w+)/.exec(text)[1])).toEqual(['folder', 'env', 'flag']);

  write(cwd, { provider: 'openai', baseUrl: 'https://models.invalid/v1' });
  expect(await asked()).toMatch(/\.mcp-ui-studiorc: A key, or the address of another machine/);
});
