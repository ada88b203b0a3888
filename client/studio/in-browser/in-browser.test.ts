import { unzipSync } from 'fflate';
import { describe, expect, it, vi } from 'vitest';
import { startApi } from '#server/api/testing/start-api.ts';
import { startFunction } from '#server/vercel/testing/start-function.ts';
import { WORKSPACE_HEADER } from '#shared/api/session.ts';
import { SALES_ROWS, salesProject } from '#shared/testing/sales.ts';
import { overNetwork, type Transport } from '../backend/request.ts';
import { withinLimit } from '../backend/within-limit.ts';
import { inBrowser } from './in-browser.ts';
import { sweepDatasets } from './kept-rows.ts';
import { moveToServer } from './move-to-server.ts';
import { memoryShelf } from './testing/memory-shelf.ts';

const CSV = new Blob(['Day;Code;Amount\n03/04/2025;17;1,5\n05/04/2025;18;2,25\n']);
const TURN = {
  id: 't',
  prompt: 'A chart',
  planner: 'offline',
  changes: [],
  notes: [],
  unused: [],
  createdAt: '2025-01-01T00:00:00.000Z',
};
const DAY_MS = 86_400_000;
const fileOf = (project: object) => new Blob([JSON.stringify(project)]);

/** The page's requests go to this address from now on. */
function serverAt(url: string): Transport {
  vi.unstubAllGlobals();
  const real = fetch;
  vi.stubGlobal('fetch', (path: string, init: RequestInit) =>
    real(url + path, { ...init, headers: { ...init.headers, [WORKSPACE_HEADER]: 'w'.repeat(32) } }),
  );
  return overNetwork;
}

function callerOf(transport: Transport) {
  return async (line: string, body?: unknown) => {
    const [method, path] = line.split(' ');
    return (await transport(path, { method, body })).json();
  };
}

/** No two of its requests reach the same instance. */
async function browserOnly(shelf = memoryShelf()) {
  return inBrowser(shelf, serverAt(await startFunction({}, { alwaysCold: true })));
}

describe.each([
  ['the server', async () => serverAt((await startApi()).url)],
  ['the browser', () => browserOnly()],
])('kept by %s', (_, open) => {
  it('a project is saved by revision, copied, deleted and brought back', async () => {
    const call = callerOf(await open());
    const project = { ...salesProject(), name: 'One', views: [], tools: [], datasets: [] };
    const names = async (query = '') =>
      (await call(`GET /projects${query}`)).projects.map(({ name }) => name).sort();

    await expect(call('PUT /projects/one', { revision: 3, project })).rejects.toMatchObject({ status: 404 });
    await call('PUT /projects/one', { revision: 0, project, saveId: 'a-1' });
    await expect(call('PUT /projects/one', { revision: 0, project })).rejects.toMatchObject({
      status: 409,
      body: { current: { revision: 1, saveId: 'a-1', project } },
    });
    await expect(call('PUT /projects/one', { revision: 1, project: {} })).rejects.toMatchObject({
      status: 400,
    });
    await call('POST /projects/one/duplicate');
    expect(await names()).toEqual(['One', 'One (copy)']);

    await call('DELETE /projects/one');
    expect([await names(), await names('?deleted=true')]).toEqual([['One (copy)'], ['One']]);
    await expect(call('PUT /projects/one', { revision: 1, project })).rejects.toMatchObject({ status: 404 });
    expect(await call('POST /projects/one/undelete')).toMatchObject({ revision: 1, project });
    await call('DELETE /projects/one?purge=true');
    await expect(call('POST /projects/one/undelete')).rejects.toMatchObject({ status: 404 });
  });

  it('versions, prompts and submissions are listed again', async () => {
    const call = callerOf(await open());
    const { id, project } = await call('POST /projects/import', fileOf(salesProject()));
    const versions = `/projects/${id}/versions`;
    const first = await call(`POST ${versions}`, { name: 'First' });
    await call(`PUT /projects/${id}`, { revision: 1, project: { ...project, name: 'Later' } });

    const restore = (revision: number) => call(`POST ${versions}/${first.id}/restore`, { revision });
    await expect(restore(1)).rejects.toMatchObject({ status: 409 });
    expect(await restore(2)).toMatchObject({ revision: 3, project });
    await call(`DELETE ${versions}/${first.id}`);
    const [before, ...others] = (await call(`GET ${versions}`)).versions;
    expect([(await call(`GET ${versions}/${before.id}`)).project.name, others]).toEqual(['Later', []]);

    for (const prompt of ['Old', 'New']) await call(`PUT /projects/${id}/turns/t`, { ...TURN, prompt });
    expect((await call(`GET /projects/${id}/turns`)).turns).toMatchObject([{ prompt: 'New' }]);
    await call('POST /store-data', { userId: 'a b', data: { kind: 'form-submit', values: { n: 1 } } });
    expect((await call('GET /get-data/a%20b')).data.submissions).toMatchObject([{ values: { n: 1 } }]);
  });

  it('a file can be read again in another way', async () => {
    const call = callerOf(await open());
    const first = await call('POST /datasets?name=april.csv', CSV);
    expect(await call(`GET /datasets/${first.key}`)).toEqual(first);

    const { key, file } = await call(`POST /datasets/${first.key}/reread`, { dateOrder: 'day' });
    expect(file.name).toBe('april.csv');
    expect((await call(`GET /datasets/${key}/sample`)).rows[1]).toEqual({
      Day: '2025-04-05',
      Code: 18,
      Amount: 2.25,
    });
    await expect(call('GET /datasets/missing')).rejects.toMatchObject({ status: 404 });
  });

  it('the rows of an imported project reach its previews, its file and its export', async () => {
    const transport = await open();
    const call = callerOf(transport);
    const { id, project } = await call('POST /projects/import', fileOf(salesProject()));
    const [{ rows, stored }] = project.datasets;
    expect(rows).toBeUndefined();

    const result = await call('POST /preview/call', { project, name: 'query_sales' });
    expect(result.structuredContent.rows).toEqual(SALES_ROWS);
    expect((await call(`GET /projects/${id}?rows=all`)).project).toEqual(salesProject());
    expect((await call(`POST /datasets/${stored.key}/reread`, {})).dashboard).toBeDefined();

    const zip = unzipSync(
      new Uint8Array(await (await transport('/export', { body: project })).arrayBuffer()),
    );
    expect(JSON.parse(Buffer.from(zip['project.json']).toString()).datasets[0].rows).toEqual(SALES_ROWS);
  });
});

it('forgets only the rows that nothing has named for 30 days', async () => {
  const shelf = memoryShelf();
  const call = callerOf(await browserOnly(shelf));
  const { id, project } = await call('POST /projects/import', fileOf(salesProject()));
  await call(`DELETE /projects/${id}`);
  await call('POST /datasets', CSV);

  await sweepDatasets(shelf, Date.now() + 29 * DAY_MS);
  expect(await shelf.all('contents')).toHaveLength(2);
  await sweepDatasets(shelf, Date.now() + 31 * DAY_MS);
  expect(await shelf.all('contents')).toHaveLength(1);
  expect(await shelf.get('contents', project.datasets[0].stored.key)).toBeDefined();
});

it('moves projects to a studio that has got a database, once, and loses none if that fails', async () => {
  const shelf = memoryShelf();
  const inPage = callerOf(await browserOnly(shelf));
  const { id } = await inPage('POST /projects/import', fileOf(salesProject()));
  await inPage(`POST /projects/${id}/versions`, { name: 'First' });
  await inPage(`PUT /projects/${id}/turns/t`, TURN);

  const server = serverAt((await startApi()).url);
  const failing: Transport = (path, options) =>
    path.endsWith('/versions') ? Promise.reject(new Error('Away')) : server(path, options);
  await expect(moveToServer(shelf, failing)).rejects.toThrow('Away');
  expect([await moveToServer(shelf, server), await moveToServer(shelf, server)]).toEqual([1, 0]);

  const call = callerOf(server);
  expect((await call(`GET /projects/${id}?rows=all`)).project).toEqual(salesProject());
  expect((await call(`GET /projects/${id}/versions`)).versions).toMatchObject([{ name: 'First' }]);
  expect((await call(`GET /projects/${id}/turns`)).turns).toMatchObject([TURN]);
});

it('refuses a request over the limit by its size, but zips a project file to fit', async () => {
  const call = callerOf(withinLimit(10_000, serverAt((await startApi()).url)));
  const padded = new Blob([JSON.stringify(salesProject()), ' '.repeat(20_000)]);

  await expect(call('POST /datasets', new Blob(['x'.repeat(20_000)]))).rejects.toMatchObject({
    message: 'This file is 20.0 kB, and Vercel takes at most 10.0 kB in one request.',
    isPassing: false,
  });
  await expect(call('POST /export', { name: 'é'.repeat(6000) })).rejects.toThrow('This project is 12.0 kB');
  expect((await call('POST /projects/import', padded)).project.name).toBe(salesProject().name);
});

it.each([
  [413, 'FUNCTION_PAYLOAD_TOO_LARGE', 'The request is over Vercel’s limit of 4.5 MB.'],
  [500, 'FUNCTION_RESPONSE_PAYLOAD_TOO_LARGE', 'The reply is over Vercel’s limit of 4.5 MB.'],
  [504, 'FUNCTION_INVOCATION_TIMEOUT', 'Vercel could not run the studio: FUNCTION_INVOCATION_TIMEOUT.'],
  [413, undefined, 'The request is over the limit of a proxy in front of the studio.'],
  [502, undefined, 'The studio’s server is not answering.'],
])('explains a %i with %s from what is in front of the server', async (status, code, message) => {
  vi.stubGlobal(
    'fetch',
    async () => new Response('Refused', { status, headers: code && { 'x-vercel-error': code } }),
  );
  await expect(overNetwork('/export', {})).rejects.toThrow(message);
});
