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
