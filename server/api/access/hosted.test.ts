import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { WORKSPACE_HEADER } from '#shared/api/session.ts';
import { contactProject } from '#shared/testing/samples.ts';
import { connectHttp } from '../../testing/clients.ts';
import { scratchFolder } from '../../testing/scratch-folder.ts';
import { bodiesOf, refusal, startApi } from '../testing/start-api.ts';

const HOSTED = { STUDIO_ALLOWED_HOSTS: 'studio.example.com' };
const TOKEN = 'a token for the whole team';
const project = contactProject();
const [ANN, BOB] = ['a', 'b'].map((letter) => ({ [WORKSPACE_HEADER]: letter.repeat(32) }));
const cookiesOf = ({ headers }) => ({
  cookie: headers['set-cookie'].map((line) => line.split(';')[0]).join('; '),
});

describe('workspaces', () => {
  it('gives a new visitor a cookie that scripts and other sites cannot use, and finds their projects by it', async () => {
    const api = await startApi(HOSTED);
    const first = await api.get('/api/session');
    expect(first.body).toMatchObject({
      mode: 'hosted',
      signIn: 'none',
      workspace: 'private',
      liveKeys: true,
    });
    expect(first.headers['set-cookie'][0]).toMatch(/HttpOnly; SameSite=Lax/);

    await api.post('/api/projects', project, cookiesOf(first));
    expect((await api.get('/api/projects')).body.projects).toEqual([]);

    const { key } = (await api.get('/api/workspace', cookiesOf(first))).body;
    const elsewhere = cookiesOf(await api.put('/api/workspace', { key }));
    expect((await api.get('/api/projects', elsewhere)).body.projects).toHaveLength(1);
    expect(await api.get('/api/projects', { [WORKSPACE_HEADER]: 'short' })).toMatchObject(
      refusal(400, 'BAD_REQUEST'),
    );
  });

  it("lets nobody read, change or call another's project, by any route", async () => {
    const api = await startApi(HOSTED);
    const { id } = (await api.post('/api/projects', project, ANN)).body;
    const path = `/api/projects/${id}`;
    const version = (await api.post(`${path}/versions`, { name: 'One' }, ANN)).body.id;
    const submit = project.tools.find(({ source }) => source.type === 'collection');
    const records = `${path}/collections/${submit.source.collection}`;
    const { key } = (
      await api.post('/api/datasets', Buffer.from('a,b\nsecret,2\n'), {
        ...ANN,
        'Content-Type': 'application/octet-stream',
      })
    ).body;
    const component = (await api.post('/api/generate-form', bodiesOf().form, ANN)).body.structured.id;
    await api.post('/api/store-data', { userId: 'u', data: { a: 1 } }, ANN);

    const reads = [
      ...['', '/versions', `/versions/${version}`, '/collections', '/turns', '/key'].map(
        (rest) => path + rest,
      ),
      ...[records, `${records}.csv`, `/api/datasets/${key}`, `/api/datasets/${key}/sample`],
      ...[`/api/component-info/${component}`, '/api/get-data/u'],
    ];
    const statuses = (who) => Promise.all(reads.map(async (each) => (await api.get(each, who)).status));
    expect(await statuses(BOB)).toEqual(reads.map(() => 404));

    const writes = [
      ...[0, 1].map((revision) => api.put(path, { revision, project }, BOB)),
      ...['/duplicate', '/undelete', '/key', '/versions', `/versions/${version}/restore`].map((rest) =>
        api.post(path + rest, { name: 'x' }, BOB),
      ),
      ...['', '?purge=true', '/key', `/versions/${version}`].map((rest) => api.delete(path + rest, BOB)),
      api.delete(`${records}/any`, BOB),
      api.post(`/api/datasets/${key}/reread`, {}, BOB),
      api.post('/api/preview/call', { project, projectId: id, name: submit.name }, BOB),
    ];
    expect((await Promise.all(writes)).map(({ status }) => status)).toEqual(writes.map(() => 404));

    // Naming her rows in a project of his own reaches nothing either.
    const dataset = {
      id: 'd',
      name: 'D',
      columns: [{ name: 'a', type: 'text' }],
      stored: { key, length: 1 },
    };
    const tools = [{ id: 't', name: 'rows', source: { type: 'dataset', dataset: 'd' } }];
    const call = { project: { schemaVersion: 1, name: 'Mine', datasets: [dataset], tools }, name: 'rows' };
    expect((await api.post('/api/preview/call', call, ANN)).text).toContain('secret');
    expect((await api.post('/api/preview/call', call, BOB)).text).toContain('does not have the rows');
    expect((await api.post('/api/export', call.project, BOB)).text).toContain('does not have the rows');

    expect(await statuses(ANN)).toEqual(reads.map(() => 200));
    expect((await api.get(path, ANN)).body.revision).toBe(1);
  });
});

it('opens a live endpoint only to its own key, and cuts a listening client off when that is revoked', async () => {
  const api = await startApi(HOSTED);
  const create = async (who) => (await api.post('/api/projects', project, who)).body.id;
  const keyFor = async (id, who) => (await api.post(`/api/projects/${id}/key`, {}, who)).body.key;
  const [hers, his] = [await create(ANN), await create(BOB)];
  expect(await api.post(`/mcp/${hers}`, {}, ANN)).toMatchObject(refusal(401, 'UNAUTHORIZED'));

  const [key, wrong] = [await keyFor(hers, ANN), await keyFor(his, BOB)];
  for (const id of [hers, 'none'])
    expect(await api.post(`/mcp/${id}?key=${wrong}`, {})).toMatchObject(refusal(401, 'UNAUTHORIZED'));
  expect((await api.get(`/api/projects/${hers}/key`, ANN)).body).toEqual({ hasKey: true });

  const client = await connectHttp(`${api.url}/mcp/${hers}`, 'auto', { authorization: `Bearer ${key}` });
  onTestFinished(() => client.close());
  expect((await client.listTools()).tools).toHaveLength(project.tools.length);
  const stream = await fetch(`${api.url}/mcp/${hers}?key=${key}`, {
    headers: { accept: 'text/event-stream' },
  });
  expect(stream.status).toBe(200);

  await api.delete(`/api/projects/${hers}/key`, ANN);
  await expect(client.callTool({ name: project.tools[0].name })).rejects.toThrow();
  await expect(stream.text()).rejects.toThrow();
});

describe('a sign-in', () => {
  it('stands before every route but health and the session', async () => {
    const api = await startApi({ ...HOSTED, STUDIO_TOKEN: TOKEN });
    expect((await api.get('/api/health')).status).toBe(200);
    expect((await api.get('/api/session')).body.signIn).toBe('needed');
    for (const headers of [
      {},
      ANN,
      { authorization: 'Bearer wrong' },
      { cookie: 'mcp-ui-sign-in=99999999999999.x' },
    ])
      expect(await api.post('/api/generate-form', bodiesOf().form, headers)).toMatchObject(
        refusal(401, 'UNAUTHORIZED'),
      );

    const pass = cookiesOf(await api.post('/api/session', { token: TOKEN }));
    expect((await api.get('/api/projects', pass)).status).toBe(200);
    expect(
      (await (await startApi({ ...HOSTED, STUDIO_TOKEN: 'another' })).get('/api/projects', pass)).status,
    ).toBe(401);

    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 31 * 86_400_000 });
    onTestFinished(() => void vi.useRealTimers());
    expect((await api.get('/api/projects', pass)).status).toBe(401);
  });

  it('limits guesses', async () => {
    const api = await startApi({ STUDIO_TOKEN: TOKEN, MCP_RATE_LIMIT_SIGN_IN_PER_MIN: '2' });
    const statuses = [];
    for (const token of ['a', 'b', TOKEN]) statuses.push((await api.post('/api/session', { token })).status);
    expect(statuses).toEqual([401, 401, 429]);
  });

  it('gives a program one workspace, and a team the projects of the local studio if they share', async () => {
    const folder = { STUDIO_DATA_DIR: scratchFolder() };
    await (await startApi(folder)).post('/api/projects', { ...project, name: 'Local' });
    const bearer = { authorization: `Bearer ${TOKEN}` };
    const names = async (api, headers) =>
      (await api.get('/api/projects', headers)).body.projects.map(({ name }) => name);

    const apart = await startApi({ ...folder, ...HOSTED, STUDIO_TOKEN: TOKEN });
    await apart.post('/api/projects', { ...project, name: 'Scripted' }, bearer);
    expect(await names(apart, bearer)).toEqual(['Scripted']);

    const shared = await startApi({
      ...folder,
      ...HOSTED,
      STUDIO_TOKEN: TOKEN,
      STUDIO_SHARED_WORKSPACE: '1',
    });
    expect(await names(shared, { ...bearer, ...BOB })).toEqual(['Local']);
  });

  it("is what lets the server's model be used", async () => {
    const model = { ...HOSTED, ANTHROPIC_API_KEY: 'never-sent' };
    expect((await (await startApi(model)).get('/api/ai/model')).body).toEqual({});
    const api = await startApi({ ...model, STUDIO_TOKEN: TOKEN });
    expect((await api.get('/api/ai/model', { authorization: `Bearer ${TOKEN}` })).body.model).toBeDefined();
  });
});

it.each([
  [{}, [200, 429]],
  [{ STUDIO_TRUST_PROXY: '1' }, [200, 200]],
  [{ STUDIO_TRUST_PROXY: 'loopback' }, [200, 200]],
])('with %j, two forwarded clients get %j', async (env, wanted) => {
  const api = await startApi({ ...env, MCP_RATE_LIMIT_SUGGEST_PER_MIN: '1' });
  const statuses = [];
  for (const client of ['192.0.2.1', '192.0.2.2'])
    statuses.push(
      (await api.post('/api/ai/suggest', { description: '' }, { 'X-Forwarded-For': client })).status,
    );
  expect(statuses).toEqual(wanted);
});

it.each([
  [{ STUDIO_TRUST_PROXY: 'true' }, 'STUDIO_TRUST_PROXY takes'],
  [{ STUDIO_SHARED_WORKSPACE: '1' }, 'needs STUDIO_TOKEN'],
  [{ DATABASE_URL: 'mysql://user:secret@host/db' }, /^DATABASE_URL must be(?!.*secret)/],
  [{ REDIS_URL: 'localhost' }, 'REDIS_URL must be'],
])('refuses to start with %j', (env, words) => expect(startApi(env)).rejects.toThrow(words));
