import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { NEW_ACTIONS } from '#shared/catalog/actions.ts';
import { COMPONENT_TYPES } from '#shared/catalog/catalog.ts';
import { parseProject } from '#shared/project/parse.ts';
import { sourceSchema } from '#shared/project/tool-schema.ts';
import { startApi } from '../api/testing/start-api.ts';
import { CLI, runCli } from '../cli/testing/run-cli.ts';
import { listen } from '../engine/transports/listen.ts';
import { connectHttp } from '../testing/clients.ts';
import { startListening } from '../testing/processes.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { type Answers, type Call, dataOf, keptVersions } from './testing/kept.ts';

const WAREHOUSE = {
  schemaVersion: 1,
  name: 'Warehouse',
  tools: [{ id: 'count', name: 'count', source: { type: 'examples', examples: [{ result: { packs: 7 } }] } }],
};

async function connect(url: string) {
  const client = await connectHttp(url);
  onTestFinished(() => client.close());
  return client;
}

async function run(args: string[], env = {}) {
  const running = await startListening([...args, '--port', '0'], scratchFolder(), env);
  onTestFinished(() => running.stop());
  return running;
}

/** Also that a new record joins the old ones. */
async function expectSameAnswers(url: string, calls: Call[]) {
  const client = await connect(url);
  expect(calls).not.toEqual([]);
  for (const { name, arguments: args, result } of calls)
    expect(await dataOf(client, name, args), name).toMatchObject(result as object);

  await dataOf(client, 'add_task', { task: 'New' });
  expect(await dataOf(client, 'show_tasks')).toMatchObject({ records: [{ task: 'New' }, {}, {}] });
}

/** Stands in for the API and the two servers that the project names, and gives their variables. */
async function startSources() {
  const echo = createServer(async (request, response) => {
    const seen = { request: `${request.method} ${request.url}`, body: await text(request), other: 1 };
    response.setHeader('Content-Type', 'application/json').end(JSON.stringify(seen));
  });
  const api = await listen(echo, { host: '127.0.0.1', port: 0 });
  onTestFinished(api.close);
  const file = join(scratchFolder(), 'project.json');
  writeFileSync(file, JSON.stringify(WAREHOUSE));

  return {
    SHOP_URL: api.url,
    SHOP_PASSWORD: 'not-a-secret',
    WAREHOUSE_URL: `${(await run([CLI, 'serve', file])).url}/mcp`,
    ARCHIVE_CLI: CLI,
    ARCHIVE_PROJECT: file,
  };
}

describe.each(keptVersions())('what version $version wrote', ({ folder }) => {
  const file = join(folder, 'project.json');
  const written = JSON.parse(readFileSync(file, 'utf8'));
  const answers: Answers = JSON.parse(readFileSync(join(folder, 'answers.json'), 'utf8'));

  function copy() {
    const scratch = scratchFolder();
    cpSync(folder, scratch, { recursive: true });
    return scratch;
  }

  test('its project file is imported with nothing dropped', async () => {
    const api = await startApi();
    const headers = { 'Content-Type': 'application/octet-stream' };
    const { body } = await api.post('/api/projects/import', readFileSync(file), headers);
    expect((await api.get(`/api/projects/${body.id}`)).body.project).toMatchObject(written);
  });

  test('its database gives every project, version, turn, dataset and record, and takes more', async () => {
    const api = await startApi({ STUDIO_DATA_DIR: copy() });
    for (const [path, answer] of Object.entries(answers.routes)) {
      const { body, text } = await api.get(path);
      expect({ answer: body ?? text.replace(/^\uFEFF/, '') }, path).toMatchObject({ answer });
    }
    const { project, revision } = (await api.get('/api/projects/shop')).body;
    expect(project).toEqual(parseProject(written));
    await expectSameAnswers(`${api.url}/mcp/shop`, answers.studioCalls);

    const { statuses } = (await api.post('/api/sources/status', { connections: project.connections })).body;
    expect(statuses).toMatchObject([{ allowed: true }, { allowed: false }, { allowed: false }]);
    expect((await api.put('/api/projects/shop', { revision, project })).body.revision).toBe(revision + 1);
    expect((await api.post('/api/projects/deleted/undelete', {})).status).toBe(200);
  });

  test('its database still has the file that a dataset was read from', async () => {
    const api = await startApi({ STUDIO_DATA_DIR: copy() });
    const [{ stored }] = (await api.get('/api/projects/imported?rows=keys')).body.project.datasets;
    const options = { columns: [{ name: 'Betrag', type: 'text' }] };
    const { body } = await api.post(`/api/datasets/${stored.key}/reread`, options);
    expect(JSON.stringify(body.firstRows)).toContain('1.234,50 €');
  });

  test('its project is exported, and serves its records and every source', async () => {
    const exported = scratchFolder();
    expect(runCli(['export', file, '--output-dir', exported]).status).toBe(0);
    const env = { ...(await startSources()), MCP_DATA_DIR: join(copy(), 'records') };
    const server = await run([join(exported, 'server.js')], env);
    await expectSameAnswers(`${server.url}/mcp`, answers.exportCalls);

    const client = await connect(`${server.url}/mcp`);
    expect(await dataOf(client, 'set_price', { tea: 'a/b', tags: ['x', 'y'], price: 4 })).toEqual({
      request: 'PUT /teas/a%2Fb?tags=x|y&v=2',
      body: '{"price":4,"currency":"EUR"}',
    });
    for (const name of ['ask_warehouse', 'ask_archive'])
      expect(await dataOf(client, name)).toEqual({ packs: 7 });
    const { contents } = await client.readResource({ uri: 'docs://guide' });
    expect(contents).toMatchObject([{ text: written.resources[0].text }]);
    const { messages } = await client.getPrompt({ name: 'summarise', arguments: { region: 'Öst' } });
    expect(messages).toMatchObject([{ content: { text: 'Sum up the sales of Öst.' } }]);
    expect(server.printed()).not.toContain('unreadable');
  });
});

test('every kind of component, action and source is in some kept project', () => {
  const kept = keptVersions().map(({ folder }) => readFileSync(join(folder, 'project.json'), 'utf8'));
  const kinds = [
    ...COMPONENT_TYPES,
    ...NEW_ACTIONS.map(({ type }) => type),
    ...sourceSchema.options.map(({ shape }) => shape.type.value),
  ];
  const missing = kinds.filter((kind) => !kept.some((json) => json.includes(`"type": "${kind}"`)));
  expect(missing, 'Keep this version too, with scripts/keep-version.ts').toEqual([]);
});
