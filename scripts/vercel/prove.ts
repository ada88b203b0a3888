// Builds the project as Vercel would, and uses the studio from that output alone. Nothing is deployed.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { connectHttp, connectStdio } from '#server/testing/clients.ts';
import { startPostgres, startRedis } from '#server/testing/real-services.ts';
import { WORKSPACE_HEADER } from '#shared/api/session.ts';
import { isObject } from '#shared/json.ts';
import { emptyProject } from '#shared/project/parse.ts';
import { SALES_ROWS, salesProject } from '#shared/testing/sales.ts';
import { buildOutput } from './build-output.ts';
import { serveOutput } from './serve-output.ts';

const folder = mkdtempSync(join(tmpdir(), 'vercel-proof-'));
try {
  // An output that is already built can be named, to skip the build.
  const output = process.argv[2] ?? buildOutput(folder);
  await withNoDatabase(output);
  await withPostgres(output);
} finally {
  rmSync(folder, { recursive: true, force: true });
}

async function withNoDatabase(output: string) {
  const { project, datasets } = await onInstance(output, {}, async (url) => {
    assert.match(await (await ask(url, '/p/any')).text(), /<div id="root">/);
    const sandbox = await ask(url, '/sandbox.html');
    assert.match(sandbox.headers.get('content-security-policy') ?? '', /^sandbox allow-scripts;/);
    assert.equal((await json(url, '/api/health')).status, 'ok');
    assert.equal((await json(url, '/api/session')).storage, 'browser');
    console.log('ok  the pages, their headers and health');

    const formConfig = { title: 'Café', fields: [{ name: 'email', type: 'email', label: 'Email' }] };
    assert.match((await json(url, '/api/generate-form', { userId: 'u', formConfig })).resource.text, /Café/);
    const tools = [{ id: 'sum', name: 'sum', source: { type: 'script', code: 'return { sum: 1 + 2 };' } }];
    const sum = await json(url, '/api/preview/call', { project: { ...emptyProject(), tools }, name: 'sum' });
    assert.deepEqual(sum.structuredContent, { sum: 3 });
    const table = await json(url, '/api/datasets?name=a.csv', new Blob(['City,Sales\nKöln,3']));
    assert.deepEqual(table.firstRows, [{ City: 'Köln', Sales: 3 }]);
    const description = new Blob(['openapi: 3.0.0\npaths: {/a: {get: {operationId: list}}}']);
    assert.equal((await json(url, '/api/sources/openapi', description)).tools[0].name, 'list');
    assert.equal((await json(url, '/api/projects', salesProject(), 501)).code, 'NO_DATABASE');
    console.log('ok  a generated form, a script, an imported CSV and description, and a refusal to save');
    return json(url, '/api/project-files', new Blob([JSON.stringify(salesProject())]));
  });

  await onInstance(output, {}, async (url) => {
    const call = { project, name: 'query_sales' };
    assert.equal((await json(url, '/api/preview/call', call, 409)).code, 'ROWS_NEEDED');
    assertRows(await json(url, '/api/preview/call', { ...call, carriedRows: datasets }));

    const zip = await (await ask(url, '/api/export', project)).arrayBuffer();
    for (const [name, bytes] of Object.entries(unzipSync(new Uint8Array(zip)))) {
      mkdirSync(dirname(join(folder, 'export', name)), { recursive: true });
      writeFileSync(join(folder, 'export', name), bytes);
    }
    const client = await connectStdio(join(folder, 'export/server.js'));
    assertRows(await client.callTool({ name: 'query_sales' }).finally(() => client.close()));
    console.log('ok  on another instance, a preview call and an export that runs');
  });
}

async function withPostgres(output: string) {
  const [postgres, redis] = [await startPostgres(), await startRedis()];
  const env = { DATABASE_URL: postgres.url, REDIS_URL: redis.url };
  try {
    await postgres.stop();
    const live = await onInstance(output, env, async (url) => {
      assert.equal((await json(url, '/api/health', undefined, 503)).code, 'STORAGE');
      await postgres.start();
      const { id } = await json(url, '/api/projects', salesProject());
      console.log('ok  a cold start with PostgreSQL down, and a saved project once it is back');
      return `/mcp/${id}?key=${(await json(url, `/api/projects/${id}/key`, {})).key}`;
    });

    await onInstance(output, env, async (url) => {
      await ask(url, live.replace(/\?.*/, ''), {}, 401);
      for (const era of ['auto', 'legacy'] as const) {
        const client = await connectHttp(url + live, era);
        assertRows(await client.callTool({ name: 'query_sales' }).finally(() => client.close()));
      }
      console.log('ok  on another instance, its live endpoint, to clients of both protocols');
    });
  } finally {
    await Promise.all([postgres.remove(), redis.remove()]);
  }
}

async function onInstance<T>(output: string, env: Record<string, string>, use: (url: string) => Promise<T>) {
  const { url, close } = await serveOutput(output, env);
  return use(url).finally(close);
}

async function ask(url: string, path: string, body?: object, status = 200) {
  const isFile = body instanceof Blob;
  const reply = await fetch(url + path, {
    method: body ? 'POST' : 'GET',
    headers: { [WORKSPACE_HEADER]: 'w'.repeat(32), 'Content-Type': isFile ? 'text/csv' : 'application/json' },
    body: isFile ? body : JSON.stringify(body),
  });
  if (reply.status !== status) assert.fail(`${path} answered ${reply.status}: ${await reply.text()}`);
  return reply;
}

async function json(...asked: Parameters<typeof ask>) {
  return (await ask(...asked)).json();
}

function assertRows({ structuredContent }: { structuredContent?: unknown }) {
  assert.deepEqual(isObject(structuredContent) && structuredContent.rows, SALES_ROWS);
}
