import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { refusal, startApi } from './testing/start-api.ts';

// Its name starts with a dot, as a package's path often does, and the file server hides dotfiles.
const folder = await mkdtemp(join(tmpdir(), '.studio-files-'));
const clientDir = join(folder, 'client');

beforeAll(async () => {
  await mkdir(join(clientDir, 'assets'), { recursive: true });
  for (const file of ['index.html', 'sandbox.html', 'assets/app.js', '../outside.txt']) {
    await writeFile(join(clientDir, file), file);
  }
});
afterAll(() => rm(folder, { recursive: true }));

it.each([
  ['/', 'index.html', 'no-cache'],
  ['/any/page', 'index.html', 'no-cache'],
  ['/assets/app.js', 'assets/app.js', 'public, max-age=31536000, immutable'],
])('answers %s with %s', async (path, text, cache) => {
  const api = await startApi({}, { clientDir });
  expect(await api.get(path)).toMatchObject({ status: 200, text, headers: { 'cache-control': cache } });
});

it.each(['/sandbox.html', '/assets/../%73andbox.html'])('sandboxes the preview page at %s', async (path) => {
  const api = await startApi({}, { clientDir });
  expect((await api.get(path)).headers['content-security-policy']).toMatch(/^sandbox allow-scripts;/);
});

it.each(['/assets/gone.js', '/../outside.txt', '/%2e%2e/outside.txt'])('has nothing at %s', async (path) => {
  const api = await startApi({}, { clientDir });
  expect(await api.get(path)).toMatchObject(refusal(404, 'NOT_FOUND'));
});

it('says that the studio is not built, without saying where it looked', async () => {
  const api = await startApi({}, { clientDir: join(folder, 'missing') });
  const reply = await api.get('/');

  expect(reply).toMatchObject(refusal(503, 'NOT_BUILT'));
  expect(reply.text).not.toContain(folder);
});
