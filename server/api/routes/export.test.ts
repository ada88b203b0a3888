import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { contactProject } from '#shared/testing/samples.ts';
import { AWKWARD, invalidAt, startApi } from '../testing/start-api.ts';

it('downloads a zip that holds the project, under a plain file name', async () => {
  const api = await startApi();
  const { headers, bytes } = await api.post('/api/export', { ...contactProject(), name: AWKWARD });
  const [file] = Object.values(unzipSync(bytes, { filter: ({ name }) => name.endsWith('project.json') }));

  expect(headers['content-type']).toBe('application/zip');
  expect(headers['content-disposition']).toMatch(/^attachment; filename="?[\w-]+\.zip"?$/);
  expect(JSON.parse(strFromU8(file ?? new Uint8Array())).name).toBe(AWKWARD);
});

it('refuses what is not a project', async () => {
  const api = await startApi();
  expect(await api.post('/api/export', { name: 'x' })).toMatchObject(invalidAt('schemaVersion'));
});

it('previews exactly the files that it zips, but for the key', async () => {
  const api = await startApi();
  const body = {
    project: contactProject(),
    options: { docker: true, standard: 'openai', generateKey: true },
  };
  const { '.env': env, ...zipped } = unzipSync((await api.post('/api/export', body)).bytes);
  const { files } = JSON.parse((await api.post('/api/export/preview', body)).text);

  expect(strFromU8(env)).toMatch(/^MCP_API_KEY=[\w-]{43}\n$/);
  expect(files.pop()).toMatchObject({ path: '.env', text: 'MCP_API_KEY=(made when you download)\n' });
  expect(files.map(({ path, bytes }) => [path, bytes])).toEqual(
    Object.entries(zipped).map(([path, { length }]) => [path, length]),
  );
  expect(files.find(({ path }) => path === 'Dockerfile').text).toBe(strFromU8(zipped.Dockerfile));
  expect(JSON.parse(strFromU8(zipped['project.json'])).standard).toBe('openai');
});

it('exports a finished view alone, though another stops the server', async () => {
  const api = await startApi();
  const project = contactProject();
  const root = {
    ...project.views[0].root,
    id: 'empty',
    children: [{ id: 'bare', type: 'Form', props: {}, children: [] }],
  };
  project.views.push({ id: 'unfinished', kind: 'form', title: 'Unfinished', root });
  const status = async (choices: object) => (await api.post('/api/export', { project, ...choices })).status;

  expect(await status({})).toBe(400);
  expect(await status({ format: 'html', view: 'unfinished' })).toBe(400);
  expect(await status({ format: 'html', view: 'form-view' })).toBe(200);
});

it.each([
  [{ options: { transports: [] } }, 'options.transports'],
  [{ options: { transports: ['stdio'], auth: 'key' } }, 'options.auth'],
  [{ options: { transports: ['stdio'], vercel: true } }, 'options.vercel'],
  [{ options: { fly: true, docker: false } }, 'options.fly'],
  [{ format: 'html', view: 'nope' }, 'view'],
  [{ project: {} }, 'project.schemaVersion'],
])('refuses %j, naming the field', async (choices, path) => {
  const api = await startApi();
  expect(await api.post('/api/export', { project: contactProject(), ...choices })).toMatchObject(
    invalidAt(path),
  );
});
