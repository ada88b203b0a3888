import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { node, projectWith } from '#shared/testing/checked-projects.ts';
import { listedServer } from '../../check/testing/listed-server.ts';
import { scratchFolder } from '../../testing/scratch-folder.ts';
import { invalidAt, refusal, startApi } from '../testing/start-api.ts';

it('reports an error, which also stops an export', async () => {
  const api = await startApi();
  const project = projectWith([node('Text', { text: '{{item.name}}' })]);

  expect(await api.post('/api/check', { project })).toMatchObject({
    status: 200,
    body: { errors: 1, findings: [{ rule: 'stray-item', viewId: 'view', nodeId: 'text' }] },
  });
  expect(await api.post('/api/export', project)).toMatchObject(
    refusal(400, 'INVALID_INPUT', { error: expect.stringContaining('View "Sample": It reads item.name') }),
  );
  expect(await api.post('/api/check', { project: {} })).toMatchObject(invalidAt('project.schemaVersion'));
});

it('asks a server only when told to, and only once it is allowed', async () => {
  const api = await startApi();
  const { connection, methods } = await listedServer({ tool: { name: 'a.b' }, content: { text: '<p>Hi' } });
  const project = projectWith([], { connections: [connection] });
  const rulesOf = async (outside: boolean) =>
    (await api.post('/api/check', { project, outside })).body.findings.map(({ rule }) => rule);

  expect(await rulesOf(true)).toEqual(['unreachable-server']);
  await api.post('/api/sources/allow', { connection });
  expect(await rulesOf(false)).toEqual([]);
  expect(methods).toEqual([]);
  expect(await rulesOf(true)).toEqual(['tool-name', 'handshake']);
});

it('starts no command that is not allowed', async () => {
  const api = await startApi();
  const mark = join(scratchFolder(), 'started');
  const args = ['-e', 'fs.writeFileSync(process.argv[1], "")', mark];
  const project = projectWith([], {
    connections: [{ id: 'server', name: 'Local', type: 'command', command: process.execPath, args }],
    save: { source: { type: 'upstream', connection: 'server', tool: 'save' } },
  });

  const { body } = await api.post('/api/check', { project, outside: true });
  expect(body.findings).toMatchObject([{ message: expect.stringContaining('not allowed yet') }]);
  expect((await api.post('/api/export', project)).status).toBe(200);
  expect(existsSync(mark)).toBe(false);
});
