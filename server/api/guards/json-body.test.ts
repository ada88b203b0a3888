import { expect, it } from 'vitest';
import { viewOf } from '#shared/testing/samples.ts';
import { bodiesOf, refusal, startApi } from '../testing/start-api.ts';

const KB = 1024;
const { form, dashboard, chart } = bodiesOf();
const stored = { userId: 'u', data: {} };

it.each([
  ['/api/generate-form', 512 * KB, form],
  ['/api/generate-dashboard', 512 * KB, dashboard],
  ['/api/generate-chart', 512 * KB, chart],
  ['/api/ai/generate', 512 * KB, { userId: 'u', description: 'form with name and email' }],
  ['/api/ai/suggest', 512 * KB, { description: '' }],
  ['/api/store-data', 512 * KB, stored],
  ['/api/preview/resource', 8 * KB * KB, { view: viewOf() }],
])('reads a body for %s up to %i bytes', async (path, limitBytes, body) => {
  const api = await startApi();
  const bytes = limitBytes + 1;

  expect((await api.post(path, JSON.stringify(body).padEnd(limitBytes))).status).toBe(200);
  expect(await api.post(path, JSON.stringify(body).padEnd(bytes))).toMatchObject(
    refusal(413, 'BODY_TOO_LARGE', { limitBytes, bytes }),
  );
});

it.each(['{"userId":', '[]', 'null', '"text"'])('refuses the body %s', async (body) => {
  const api = await startApi();
  expect(await api.post('/api/store-data', body)).toMatchObject(refusal(400, 'INVALID_JSON'));
});

it.each([
  [{ 'Content-Type': 'text/plain' }, 415, 'UNSUPPORTED_MEDIA_TYPE'],
  [{ 'Content-Type': 'application/json; charset=latin1' }, 415, 'UNSUPPORTED_MEDIA_TYPE'],
  [{ 'Content-Encoding': 'unknown' }, 415, 'UNSUPPORTED_MEDIA_TYPE'],
  [{ 'Content-Encoding': 'gzip' }, 400, 'BAD_REQUEST'],
])('refuses JSON that is sent with %j', async (headers, status, code) => {
  const api = await startApi();
  expect(await api.post('/api/store-data', stored, headers)).toMatchObject(refusal(status, code));
});

it('refuses nesting deep enough to overflow the stack', async () => {
  const api = await startApi();
  const body = `{"userId":"u","data":{"a":${'['.repeat(50_000)}${']'.repeat(50_000)}}}`;

  expect(await api.post('/api/store-data', body)).toMatchObject(
    refusal(400, 'INVALID_INPUT', { error: expect.stringContaining('Nested') }),
  );
});
