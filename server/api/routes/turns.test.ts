import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { emptyProject } from '#shared/project/parse.ts';
import { salesProject } from '#shared/testing/sales.ts';
import { readModelSettings } from '../../ai/endpoint.ts';
import { FAKE_KEY } from '../../ai/testing/fake-formats.ts';
import { addField, type Reply, START_FORM, startFakeModel } from '../../ai/testing/fake-model.ts';
import { CLI } from '../../cli/testing/run-cli.ts';
import { cleanEnv } from '../../testing/processes.ts';
import { scratchFolder } from '../../testing/scratch-folder.ts';
import { invalidAt, refusal, startApi } from '../testing/start-api.ts';

const FORM = { lines: [...START_FORM, addField('Name')] };
const asked = { prompt: 'A form', project: emptyProject() };
const ROWS = Array.from({ length: 500 }, (_, at) => ({
  Day: '2024-01-15',
  Region: at % 2 ? 'North' : 'South',
  Item: `Item ${at}`,
  Amount: at,
}));

async function fakeWith(...replies: Reply[]) {
  const fake = await startFakeModel(...replies);
  onTestFinished(fake.close);
  return fake;
}

it('shows exactly what is sent: the view, the selection and column profiles, but not the dataset', async () => {
  const fake = await fakeWith({ lines: ['Which region?'] });
  const api = await startApi(fake.env);
  const { project } = (await api.post('/api/projects?rows=keys', salesProject(ROWS))).body;
  const body = { prompt: 'Only one region', project, viewId: project.views[0].id, selected: 'chart' };

  expect((await api.post('/api/ai/turn', body)).body).toMatchObject({
    planner: 'claude-sonnet-5-5',
    edits: [],
    notes: ['Which region?'],
  });
  const { system, message } = (await api.post('/api/ai/sent', body)).body;
  expect(fake.requests[0].body).toMatchObject({
    system: [{ text: system }],
    messages: [{ content: message }],
  });
  expect(message).toMatch(/By region.*<selection>\nchart.*"name":"show_sales".*"name":"Amount".*"max":499/s);
  expect(message.match(/Item \d+/g)).toEqual(['Item 0', 'Item 1', 'Item 2']);
});

it("never lends the server's key, and keeps no key that it is brought", async () => {
  const [own, other] = [await fakeWith(), await fakeWith(FORM, FORM)];
  const folder = scratchFolder();
  const api = await startApi({ ...own.env, STUDIO_DATA_DIR: folder });

  expect(
    await api.post('/api/ai/turn', { ...asked, model: { ...other.choices.anthropic, apiKey: undefined } }),
  ).toMatchObject(invalidAt('model.apiKey'));
  await api.post('/api/ai/turn', { ...asked, model: { ...other.choices.openai, apiKey: undefined } });
  expect(other.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);

  const replies = [
    await api.post('/api/ai/turn', { ...asked, model: other.choices.anthropic }),
    await api.get('/api/ai/model'),
  ];
  const stored = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'latin1'));
  expect(replies.map(({ status }) => status)).toEqual([200, 200]);
  expect([...replies.map(({ text }) => text), ...stored].join()).not.toContain(FAKE_KEY);
});

it('spends no key of its own, and calls no chosen address, when others can reach it', async () => {
  const fake = await fakeWith();
  const api = await startApi({ ...fake.env, STUDIO_ALLOWED_HOSTS: 'studio.example.com' });

  expect(await api.post('/api/ai/turn', asked)).toMatchObject(invalidAt('model'));
  expect(await api.post('/api/ai/turn', { ...asked, model: fake.choices.openai })).toMatchObject(
    invalidAt('model.baseUrl'),
  );
  expect(
    (await api.post('/api/ai/generate', { userId: 'u', description: 'contact form' })).body.planner,
  ).toBe('offline');
  expect(fake.requests).toEqual([]);
});

it("generates with the server's model, puts the rows in the page, and names a failure", async () => {
  const chart = {
    type: 'Chart',
    props: { dataset: 'data', chart: 'bar', x: 'Region', y: 'Amount', aggregate: 'sum' },
  };
  const fake = await fakeWith(
    {
      lines: [
        { op: 'view', kind: 'chart', title: 'Sales' },
        { op: 'add', parent: 'root', node: chart },
      ],
    },
    { error: [529, 'overloaded_error'] },
  );
  const api = await startApi(fake.env);
  const body = { userId: 'u', description: 'amount by region', rows: ROWS };

  const { planner, structured } = (await api.post('/api/ai/generate', body)).body;
  expect([planner, structured.config.root.children[0].props.rows.length]).toEqual(['claude-sonnet-5-5', 500]);
  expect(await api.post('/api/ai/generate', body)).toMatchObject(refusal(502, 'MODEL_OVERLOADED'));
  expect((await api.post('/api/ai/generate', { ...body, planner: 'offline' })).body.planner).toBe('offline');
});

it('keeps turns and their ratings with the project', async () => {
  const api = await startApi();
  const path = `/api/projects/${(await api.post('/api/projects', emptyProject())).body.id}/turns`;
  const turn = {
    createdAt: '2026-01-01T00:00:00Z',
    prompt: 'two\0columns',
    planner: 'offline',
    changes: [],
    notes: [],
    unused: [],
  };

  await api.put(`${path}/a`, turn);
  await api.put(`${path}/a`, { ...turn, rating: 'down' });
  expect((await api.get(path)).body.turns).toEqual([{ ...turn, id: 'a', rating: 'down' }]);
  expect(await api.put('/api/projects/gone/turns/a', turn)).toMatchObject(refusal(404, 'NOT_FOUND'));
});

it('`new --prompt` asks the same model, unless told to stay offline', async () => {
  const fake = await fakeWith(FORM, { error: [429, 'rate_limit_error'] });
  const run = (...flags: string[]) =>
    promisify(execFile)(process.execPath, [CLI, 'new', '--prompt', 'contact form', ...flags], {
      env: cleanEnv(fake.env),
    });

  expect(JSON.parse((await run()).stdout).tools.map(({ name }) => name)).toContain('submit_sign_up');
  await expect(run()).rejects.toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/rate limit/),
  });
  await run('--offline');
  expect(fake.requests).toHaveLength(2);
});

it.each([
  [{}, undefined],
  [{ OPENAI_API_KEY: 'k' }, undefined],
  [{ ANTHROPIC_API_KEY: 'k', STUDIO_MODEL: 'offline' }, undefined],
  [
    { ANTHROPIC_API_KEY: 'k', OPENAI_API_KEY: 'o', STUDIO_MODEL: 'claude-opus-5-5' },
    'anthropic claude-opus-5-5 k',
  ],
  [
    { ANTHROPIC_API_KEY: 'k', OPENAI_BASE_URL: 'http://localhost:1/v1', STUDIO_MODEL: 'local' },
    'openai local ',
  ],
])('the environment %j gives the model %s', (env, expected) => {
  const { own } = readModelSettings(env);
  expect(own && `${own.provider} ${own.model} ${own.apiKey}`).toBe(expected);
});
