// Built studios as processes of their own, on real PostgreSQL and Redis.
import { resolve } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WORKSPACE_HEADER } from '#shared/api/session.ts';
import { contactProject } from '#shared/testing/samples.ts';
import { connectHttp } from '../testing/clients.ts';
import { startListening } from '../testing/processes.ts';
import { hasPostgres, hasRedis, startPostgres, startRedis } from '../testing/real-services.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { bodiesOf } from './testing/start-api.ts';

const project = contactProject();
const PATIENT = { timeout: 20_000 };

async function startPair() {
  const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
  onTestFinished(() => Promise.all([postgres.remove(), redis.remove()]));
  const env = {
    DATABASE_URL: postgres.url,
    REDIS_URL: redis.url,
    STUDIO_TRUST_PROXY: '1',
    MCP_RATE_LIMIT_SUGGEST_PER_MIN: '2',
  };

  async function start() {
    const running = await startListening([resolve('dist/cli.js'), '--port', '0'], scratchFolder(), env);
    onTestFinished(() => running.stop());
    async function ask(path: string, body?: unknown, method = body ? 'POST' : 'GET', client = '192.0.2.1') {
      const headers = {
        'content-type': 'application/json',
        [WORKSPACE_HEADER]: 'w'.repeat(32),
        'x-forwarded-for': client,
      };
      const response = await fetch(`${running.url}/api${path}`, {
        method,
        headers,
        body: JSON.stringify(body),
      });
      return { status: response.status, ...(await response.json()), code: response.status };
    }
    return { ...running, ask };
  }
  // Together, so that both find the tables missing.
  const [a, b] = await Promise.all([start(), start()]);

  let clients = 1;
  async function suggestOn(...studios: (typeof a)[]) {
    const client = `192.0.2.${++clients}`;
    const codes = [];
    for (const { ask } of studios)
      codes.push((await ask('/ai/suggest', { description: '' }, 'POST', client)).code);
    return codes;
  }
  return { a, b, postgres, redis, suggestOn };
}

describe.skipIf(!hasPostgres || !hasRedis)('two instances', { timeout: 90_000 }, () => {
  it('share projects, scratch data, news of edits and a rate limit, and killing one loses nothing', async () => {
    const { a, b, suggestOn } = await startPair();
    expect(await suggestOn(a, b, a, b)).toEqual([200, 200, 429, 429]);

    const { id } = await a.ask('/projects', project);
    const { key } = await a.ask(`/projects/${id}/key`, {});
    const { structured } = await a.ask('/generate-form', bodiesOf().form);
    await a.ask('/store-data', { userId: 'u', data: { kind: 'form-submit', n: 1 } });

    const changes: unknown[] = [];
    const listChanged = { tools: { onChanged: (_: unknown, tools: unknown) => changes.push(tools) } };
    const client = await connectHttp(`${b.url}/mcp/${id}?key=${key}`, 'auto', {}, { listChanged });
    onTestFinished(() => client.close());
    await a.ask(`/projects/${id}`, { revision: 1, project: { ...project, name: 'Edited' } }, 'PUT');
    await a.stop('SIGKILL');

    await expect.poll(() => changes, PATIENT).not.toEqual([]);
    expect(await b.ask(`/projects/${id}`)).toMatchObject({ revision: 2, project: { name: 'Edited' } });
    expect(await b.ask(`/component-info/${structured.id}`)).toMatchObject({ info: { id: structured.id } });
    expect(await b.ask('/get-data/u')).toMatchObject({ data: { submissions: [{ n: 1 }] } });
  });

  it('fail clearly or degrade while a service is down, and recover by themselves', async () => {
    const { a, b, postgres, redis, suggestOn } = await startPair();
    const { id } = await a.ask('/projects', project);

    await redis.stop();
    expect(await suggestOn(a, a, a, b)).toEqual([200, 200, 429, 200]);
    await redis.start();
    await expect.poll(() => suggestOn(a, b, a), PATIENT).toEqual([200, 200, 429]);
    expect(a.printed()).toMatch(/Redis is not answering.*Redis is back/s);

    await postgres.stop();
    for (const path of [`/projects/${id}`, '/health'])
      expect(await a.ask(path)).toMatchObject({ code: 503, error: 'The database is not answering.' });
    expect((await a.ask('/preview/resource', { view: project.views[0] })).code).toBe(200);
    await postgres.start();
    expect(await a.ask(`/projects/${id}`)).toMatchObject({ code: 200, revision: 1 });
  });
});
