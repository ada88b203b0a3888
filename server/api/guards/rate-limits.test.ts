import { expect, it, onTestFinished, vi } from 'vitest';
import { contactProject, viewOf } from '#shared/testing/samples.ts';
import { bodiesOf, refusal, startApi } from '../testing/start-api.ts';

const { form, dashboard, chart } = bodiesOf();
const LIMITED = refusal(429, 'RATE_LIMIT');

it('shares one allowance among the four generate routes, whoever asks, until Retry-After', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const api = await startApi({ MCP_RATE_LIMIT_GENERATE_PER_MIN: '4' });
  const allFour = (userId: string, headers = {}) =>
    Promise.all([
      api.post('/api/generate-form', { ...form, userId }, headers),
      api.post('/api/generate-dashboard', { ...dashboard, userId }, headers),
      api.post('/api/generate-chart', { ...chart, userId }, headers),
      api.post('/api/ai/generate', { userId, description: 'form with name and email' }, headers),
    ]);
  expect(await allFour('a')).toMatchObject(Array(4).fill({ status: 200 }));

  vi.advanceTimersByTime(20_000);
  const refused = { ...LIMITED, headers: { 'retry-after': '40' } };
  expect(await allFour('b', { 'X-Forwarded-For': '192.0.2.1' })).toMatchObject(Array(4).fill(refused));

  vi.advanceTimersByTime(40_000);
  expect(await allFour('a')).toMatchObject(Array(4).fill({ status: 200 }));
});

it('never spends the generate allowance on live editing, which goes on when it is spent', async () => {
  const api = await startApi({ MCP_RATE_LIMIT_GENERATE_PER_MIN: '1' });
  const project = contactProject();
  const edit = () =>
    Promise.all([
      api.post('/api/preview/resource', { view: viewOf() }),
      api.post('/api/preview/call', { project, name: 'show_contact_us' }),
      api.post('/api/ai/suggest', { description: 'form' }),
      api.post('/api/store-data', { userId: 'u', data: {} }),
      api.post('/api/export', project),
      api.get('/api/ai/templates'),
      api.get('/api/mcp-ui-example'),
    ]);

  expect(await edit()).toMatchObject(Array(7).fill({ status: 200 }));
  expect((await api.post('/api/generate-form', form)).status).toBe(200);
  expect(await api.post('/api/generate-form', form)).toMatchObject(LIMITED);
  expect(await edit()).toMatchObject(Array(7).fill({ status: 200 }));
});

it.each([
  ['MCP_RATE_LIMIT_STORE_PER_MIN', '/api/store-data', { userId: 'u', data: {} }],
  ['MCP_RATE_LIMIT_SUGGEST_PER_MIN', '/api/ai/suggest', { description: '' }],
  ['MCP_RATE_LIMIT_STUDIO_PER_MIN', '/api/preview/resource', { view: viewOf() }],
])('applies %s to %s, and not to generating or health', async (variable, path, body) => {
  const api = await startApi({ [variable]: '1' });
  expect((await api.post(path, body)).status).toBe(200);

  expect(await api.post(path, body)).toMatchObject({
    ...refusal(429, 'RATE_LIMIT', { hint: expect.stringContaining(variable) }),
    headers: { 'retry-after': expect.stringMatching(/^\d+$/) },
  });
  expect((await api.post('/api/generate-form', form)).status).toBe(200);
  expect((await api.get('/api/health')).status).toBe(200);
});
