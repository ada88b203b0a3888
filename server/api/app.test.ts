import { expect, it, onTestFinished, vi } from 'vitest';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { startStudio } from './start.ts';
import { refusal, startApi } from './testing/start-api.ts';

it("sends helmet's headers with answers and refusals, and lets neither be cached", async () => {
  const api = await startApi();

  for (const host of ['localhost', 'other.test']) {
    const { headers } = await api.get('/api/health', { host });
    expect(headers).toMatchObject({
      'content-security-policy': expect.stringContaining("default-src 'self';"),
      'cross-origin-resource-policy': 'same-origin',
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'SAMEORIGIN',
      'cache-control': 'no-store',
    });
    expect(headers).not.toHaveProperty('x-powered-by');
  }
});

it.each([
  ['/api', refusal(404, 'NOT_FOUND')],
  ['/api/nothing', refusal(404, 'NOT_FOUND')],
  ['/api/component-info/__proto__', refusal(404, 'NOT_FOUND')],
  ['/api/get-data/100%', refusal(400, 'BAD_REQUEST')],
  ['/api/generate-form', { ...refusal(405, 'METHOD_NOT_ALLOWED'), headers: { allow: 'POST' } }],
])('refuses GET %s in JSON', async (path, expected) => {
  const api = await startApi();
  expect(await api.get(path)).toMatchObject(expected);
});

it('logs its own fault, keeps it out of the reply, and goes on', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const fault = new Error(`Cannot read ${import.meta.url}`);
  const packs = () => {
    throw fault;
  };
  const api = await startApi({}, { packs });

  const reply = await api.get('/api/mcp-ui-example');
  expect(reply).toMatchObject(refusal(500, 'INTERNAL'));
  expect(reply.text).not.toContain('Cannot read');
  expect(log).toHaveBeenCalledExactlyOnceWith(fault);
  expect((await api.get('/api/health')).status).toBe(200);
});

it('says what to do when its port is taken', async () => {
  const { port } = new URL((await startApi()).url);
  await expect(startStudio({ env: { PORT: port, STUDIO_DATA_DIR: scratchFolder() } })).rejects.toThrow(
    `Port ${port} is already in use`,
  );
});
