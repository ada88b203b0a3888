import { Validator } from '@cfworker/json-schema';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { contactProject } from '#shared/testing/samples.ts';
import { scratchFolder } from '../../testing/scratch-folder.ts';
import { AWKWARD, invalidAt, refusal, startApi } from '../testing/start-api.ts';

const project = contactProject();
const named = (name: string) => ({ ...project, name });

async function withProject(env = {}) {
  const api = await startApi(env);
  const { id } = (await api.post('/api/projects', project)).body;
  const names = async (query = '') =>
    (await api.get(`/api/projects${query}`)).body.projects.map(({ name }) => name);
  return { api, id, path: `/api/projects/${id}`, names };
}

it('keeps a project, text and all, for the next start', async () => {
  const env = { STUDIO_DATA_DIR: scratchFolder() };
  const { api, id, path } = await withProject(env);
  const name = `${AWKWARD}\0\ud800`;
  await api.put(path, { revision: 1, project: named(name) });

  const next = await startApi(env);
  expect((await next.get(path)).body).toMatchObject({ id, revision: 2, project: named(name) });
  expect((await next.get('/api/projects')).body.projects).toMatchObject([
    { id, name, views: [{ kind: 'form' }] },
  ]);
});

it('takes one of several saves from the same revision, and shows the others what won', async () => {
  const { api, path } = await withProject();
  const replies = await Promise.all(
    ['a', 'b', 'c'].map((name) => api.put(path, { revision: 1, project: named(name), saveId: name })),
  );

  const [won, ...lost] = replies.sort((a, b) => a.status - b.status);
  expect(won.body).toMatchObject({ revision: 2, saveId: won.body.project.name });
  expect(lost).toMatchObject(Array(2).fill(refusal(409, 'CONFLICT', { current: won.body })));
  expect((await api.get(path)).body).toEqual(won.body);
});

it("makes a project under the sender's id from revision 0, once", async () => {
  const api = await startApi();
  const save = (revision: number) => api.put('/api/projects/mine', { revision, project });
  expect([await save(1), await save(0), await save(0)].map(({ status }) => status)).toEqual([404, 200, 409]);
});

it.each([
  ['revision', { project }],
  ['project.views', { revision: 1, project: { ...project, views: 1 } }],
  ['project.schemaVersion', { revision: 1, project: { ...project, schemaVersion: 99 } }],
])('refuses a save with a wrong %s, and changes nothing', async (field, body) => {
  const { api, path } = await withProject();
  expect(await api.put(path, body)).toMatchObject(invalidAt(field));
  expect((await api.get(path)).body).toMatchObject({ revision: 1, project });
});

it('duplicates a project under a name that still fits', async () => {
  const { api, path, names } = await withProject();
  await api.put(path, { revision: 1, project: named('x'.repeat(200)) });
  const copy = (await api.post(`${path}/duplicate`, undefined)).body;

  expect((await api.get(`/api/projects/${copy.id}`)).body.project).toEqual(
    named(`${'x'.repeat(193)} (copy)`),
  );
  expect(await names()).toHaveLength(2);
});

it('hides a deleted project until it is brought back whole, or purged', async () => {
  const { api, id, path, names } = await withProject();
  const call = { project, projectId: id, name: 'submit_contact_us', caller: 'app' };
  await api.post('/api/preview/call', { ...call, arguments: { email: 'a@example.com' } });

  await api.delete(path);
  expect([await names(), await names('?deleted=true')]).toEqual([[], [project.name]]);
  for (const reply of [
    api.get(path),
    api.put(path, { revision: 1, project }),
    api.post('/api/preview/call', call),
  ])
    expect(await reply).toMatchObject(refusal(404, 'NOT_FOUND'));

  expect((await api.post(`${path}/undelete`, undefined)).body).toMatchObject({ revision: 1, project });
  expect((await api.get(`${path}/collections`)).body.collections).toMatchObject([{ count: 1 }]);

  await api.delete(`${path}?purge=true`);
  expect(await names('?deleted=true')).toEqual([]);
  await api.put(path, { revision: 0, project });
  expect((await api.get(`${path}/collections`)).body.collections).toEqual([]);
});

it('finds nothing under an id that only starts like a real one', async () => {
  const { api, path } = await withProject();
  expect(await api.get(`${path}%00x`)).toMatchObject(refusal(404, 'NOT_FOUND'));
});

it('restores a named version, and keeps what that replaces', async () => {
  const { api, path } = await withProject();
  const first = (await api.post(`${path}/versions`, { name: AWKWARD })).body;
  await api.put(path, { revision: 1, project: { ...named('Later'), fixedNames: true } });

  const restore = (revision: number) => api.post(`${path}/versions/${first.id}/restore`, { revision });
  expect(await restore(1)).toMatchObject(refusal(409, 'CONFLICT'));
  expect((await restore(2)).body).toMatchObject({ revision: 3, project: { ...project, fixedNames: true } });

  const { versions } = (await api.get(`${path}/versions`)).body;
  expect(versions.map(({ name }) => name)).toEqual([`Before restoring "${AWKWARD}"`, AWKWARD]);
  expect((await api.get(`${path}/versions/${versions[0].id}`)).body.project.name).toBe('Later');

  await api.delete(`${path}/versions/${first.id}`);
  expect(await api.get(`${path}/versions/${first.id}`)).toMatchObject(refusal(404, 'NOT_FOUND'));
  expect(await api.post(`${path}/versions`, { name: ' ' })).toMatchObject(invalidAt('name'));
});

it('lists, searches, deletes and downloads records, with no formula in the file', async () => {
  const { api, id, path } = await withProject();
  for (const email of ['=1+1@example.com', 'b@example.com', 'c@example.com']) {
    const call = { project, projectId: id, name: 'submit_contact_us', arguments: { email }, caller: 'app' };
    await api.post('/api/preview/call', call);
  }
  const [{ name }] = (await api.get(`${path}/collections`)).body.collections;
  const records = `${path}/collections/${name}`;

  const found = (await api.get(`${records}?search=B%40`)).body;
  expect(found).toMatchObject({ total: 1, records: [{ email: 'b@example.com' }] });
  await api.delete(`${records}/${found.records[0].id}`);

  const { text, headers } = await api.get(`${records}.csv`);
  expect(headers['content-disposition']).toContain(`${name}.csv`);
  expect(text.split('\r\n').map((line) => line.split(',')[1])).toEqual([
    'email',
    "'=1+1@example.com",
    'c@example.com',
    undefined,
  ]);
  expect(await api.get(`${records}?limit=0`)).toMatchObject(invalidAt('limit'));
});

it('publishes a JSON Schema that takes a project and refuses a wrong component', async () => {
  const api = await startApi();
  const validator = new Validator((await api.get('/api/project.schema.json')).body, '2020-12');
  const wrong = JSON.parse(JSON.stringify(project).replace('"Field"', '"Feild"'));
  expect([project, wrong].map((each) => validator.validate(each).valid)).toEqual([true, false]);
});

describe('importing', () => {
  const bytes = (value: unknown) => Buffer.from(JSON.stringify(value));
  const send = (api, file) =>
    api.post('/api/projects/import', file, { 'Content-Type': 'application/octet-stream' });

  it('reads a project.json, an export, and an export that was used and zipped again', async () => {
    const api = await startApi();
    const zip = (await api.post('/api/export', project)).bytes;
    const used = { ...unzipSync(zip), 'handlers.js': bytes('edited'), 'data/a.jsonl': bytes({}) };
    const again = zipSync({ server: used, __MACOSX: { server: { '._project.json': bytes(1) } } });

    expect((await send(api, bytes(project))).body).toMatchObject({ revision: 1, project, notes: [] });
    expect((await send(api, zip)).body).toMatchObject({ project, notes: [] });
    expect((await send(api, again)).body).toMatchObject({
      project,
      notes: [expect.stringContaining('handlers.js'), expect.stringContaining('records')],
    });
  });

  it.each([
    ['newer version', bytes({ ...project, schemaVersion: 2 })],
    ['not valid JSON', bytes(project).subarray(0, 50)],
    ['is empty', Buffer.alloc(0)],
    ['not an MCP UI Studio project', bytes({ name: 'package' })],
    ['zip is damaged', zipSync({ 'project.json': bytes(project) }).subarray(0, 100)],
    ['no project.json', zipSync({ 'notes.txt': bytes(1) })],
    ['one export at a time', zipSync({ 'a/project.json': bytes(project), 'b/project.json': bytes(project) })],
  ])('says "%s", and stores nothing', async (reason, file) => {
    const api = await startApi();
    expect(await send(api, file)).toMatchObject(
      refusal(400, 'INVALID_INPUT', {
        error: expect.stringContaining(reason),
        hint: expect.stringContaining('Choose a zip'),
      }),
    );
    expect((await api.get('/api/projects')).body.projects).toEqual([]);
  });

  it('refuses a type that another site could post', async () => {
    const api = await startApi();
    expect(await api.post('/api/projects/import', project, { 'Content-Type': 'text/plain' })).toMatchObject(
      refusal(415, 'UNSUPPORTED_MEDIA_TYPE'),
    );
  });
});
