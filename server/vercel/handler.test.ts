import { gzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { WORKSPACE_HEADER } from '#shared/api/session.ts';
import { SALES_ROWS, salesProject } from '#shared/testing/sales.ts';
import { bodiesOf, invalidAt, refusal } from '../api/testing/start-api.ts';
import { connectHttp } from '../testing/clients.ts';
import { hasPostgres, startPostgres } from '../testing/real-services.ts';
import { startFunction } from './testing/start-function.ts';

const BYTES = { 'Content-Type': 'application/octet-stream' };

function callerOf(url: string, workspace = 'w'.repeat(32)) {
  return async (line: string, body?: unknown, headers = {}) => {
    const [method, path] = line.split(' ');
    const reply = await fetch(url + path, {
      method,
      headers: { [WORKSPACE_HEADER]: workspace, 'Content-Type': 'application/json', ...headers },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    return { status: reply.status, body: await reply.json() };
  };
}

it('reads a body that Vercel has read, under its own limits and checks', async () => {
  const call = callerOf(await startFunction());
  const generate = (body: unknown) => call('POST /api/generate-form', body);

  expect((await generate(bodiesOf('Café').form)).body.structured.config.title).toBe('Café');
  expect(await generate('{"userId":')).toMatchObject(refusal(400, 'INVALID_JSON'));
  expect(await generate({ text: 'x'.repeat(600_000) })).toMatchObject(refusal(413, 'BODY_TOO_LARGE'));
  const csv = await call('POST /api/datasets?name=a.csv', 'a,b\n1,2', { 'Content-Type': 'text/csv' });
  expect(csv.body.firstRows).toEqual([{ a: 1, b: 2 }]);
});

it('names a wrong setting', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const { status, body } = await callerOf(await startFunction({ DATABASE_URL: 'mysql://me:secret@db' }))(
    'GET /api/health',
  );
  expect([status, body.error]).toEqual([500, expect.stringContaining('DATABASE_URL must be')]);
  expect(JSON.stringify(body)).not.toContain('secret');
});

describe('with no database', () => {
  it('says so, and refuses whatever would have to be remembered', async () => {
    const call = callerOf(await startFunction());
    const project = salesProject();
    expect((await call('GET /api/session')).body).toMatchObject({ mode: 'hosted', storage: 'browser' });
    expect((await call('GET /api/health')).status).toBe(200);

    for (const [line, body, headers] of [
      ['GET /api/projects'],
      ['POST /api/projects', project],
      ['POST /api/projects/import', project, BYTES],
      ['PUT /api/projects/one', { revision: 0, project }],
      ['DELETE /api/projects/one'],
      ['POST /api/projects/one/versions', { name: 'First' }],
      ['POST /api/projects/one/key'],
      ['GET /api/projects/one/collections'],
      ['POST /api/preview/call', { project, projectId: 'one', name: 'query_sales' }],
      ['POST /mcp/one', {}],
    ]) {
      const hint = expect.stringContaining('DATABASE_URL');
      expect(await call(line, body, headers), line).toMatchObject(refusal(501, 'NO_DATABASE', { hint }));
    }
  });

  it('asks for rows once in each instance and workspace', async () => {
    const { project, datasets } = (
      await callerOf(await startFunction())('POST /api/project-files', salesProject(), BYTES)
    ).body;
    const url = await startFunction();
    const query = (more = {}, workspace?: string) =>
      callerOf(url, workspace)('POST /api/preview/call', { project, name: 'query_sales', ...more });
    const needed = refusal(409, 'ROWS_NEEDED', { keys: [datasets[0].key] });

    expect(await query()).toMatchObject(needed);
    expect((await query({ carriedRows: [] })).body.content[0].text).toContain('Import its file again');
    expect((await query({ carriedRows: datasets })).body.structuredContent.rows).toEqual(SALES_ROWS);
    expect((await query()).body.structuredContent.rows).toEqual(SALES_ROWS);
    expect(await query({}, 'x'.repeat(32))).toMatchObject(needed);
  });

  it.each([
    ['are not compressed', Buffer.from('[[1],[2]]')],
    ['lack a column', gzipSync('[[1]]')],
    ['differ in length', gzipSync('[[1],[2,3]]')],
    ['are nested', gzipSync('[[1],[{}]]')],
    ['unpack to too much', gzipSync(`[[1],[2]]${' '.repeat(64_000_000)}`, { level: 1 })],
  ])('refuses rows that %s', async (_, bytes) => {
    const columns = ['a', 'b'].map((name) => ({ name, type: 'number' }));
    const carriedRows = [{ key: 'k', columns, packed: bytes.toString('base64') }];
    const reply = await callerOf(await startFunction())('POST /api/export', {
      ...salesProject(),
      carriedRows,
    });
    expect(reply).toMatchObject(invalidAt('carriedRows[0].packed'));
  });
});

it.skipIf(!hasPostgres)('starts while PostgreSQL is down, and saves and serves once it is back', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const postgres = await startPostgres();
  onTestFinished(postgres.remove);
  await postgres.stop();
  const url = await startFunction({ DATABASE_URL: postgres.url });
  const call = callerOf(url);

  expect((await call('GET /api/session')).body.storage).toBe('server');
  expect(
    (await call('POST /api/preview/call', { project: salesProject(), name: 'query_sales' })).status,
  ).toBe(200);
  expect(await call('POST /api/projects', salesProject())).toMatchObject(refusal(503, 'STORAGE'));

  await postgres.start();
  const { id } = (await call('POST /api/projects', salesProject())).body;
  const { key } = (await call(`POST /api/projects/${id}/key`)).body;
  const client = await connectHttp(`${url}/mcp/${id}?key=${key}`);
  expect((await client.callTool({ name: 'query_sales' })).structuredContent.rows).toEqual(SALES_ROWS);
  await client.close();
});
