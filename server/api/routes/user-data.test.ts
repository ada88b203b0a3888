import { expect, it } from 'vitest';
import { AWKWARD, invalidAt, refusal, startApi } from '../testing/start-api.ts';

const kind = 'form-submit';

it('appends submissions, oldest first, and replaces the blob with anything else', async () => {
  const api = await startApi();
  const first = { kind, preview: 'structured', values: { note: AWKWARD } };
  const second = { kind, preview: 'html', id: 'mine', receivedAt: 5 };
  for (const data of [{ old: true }, first, { kind: 'draft' }, second]) {
    expect((await api.post('/api/store-data', { userId: 'u', data })).body).toEqual({ success: true });
  }

  const stamped = { ...first, id: expect.any(String), receivedAt: expect.stringMatching(/^\d{4}-.*Z$/) };
  expect((await api.get('/api/get-data/u')).body).toEqual({
    data: { kind: 'draft', submissions: [stamped, second] },
  });
});

it('keeps awkward userIds apart', async () => {
  const api = await startApi();
  const userIds = [
    '__proto__',
    'constructor',
    'a/b',
    'a%2Fb',
    '../health',
    'a?b#c',
    ' a',
    'a',
    '名前🙂',
    AWKWARD,
    7,
  ];

  for (const userId of userIds) {
    const path = `/api/get-data/${encodeURIComponent(userId)}`;
    expect(await api.get(path)).toMatchObject(refusal(404, 'NOT_FOUND'));
    await api.post('/api/store-data', { userId, data: { owner: userId } });
    expect((await api.get(path)).body).toEqual({ data: { owner: userId, submissions: [] } });
  }
});

it.each(['draft', kind])('keeps a key named __proto__ in a %s as plain data', async (kind) => {
  const api = await startApi();
  await api.post('/api/store-data', `{"userId":"u","data":{"kind":"${kind}","__proto__":{"added":1}}}`);

  expect((await api.get('/api/get-data/u')).text).toContain('"__proto__":{"added":1}');
  expect({}).not.toHaveProperty('added');
});

it('refuses a userId that could not be read back', async () => {
  const api = await startApi();
  for (const userId of [undefined, null, {}, '', ' ', '.', '..', '\ud83d', 'x'.repeat(201)]) {
    expect(await api.post('/api/store-data', { userId, data: {} })).toMatchObject(invalidAt('userId'));
  }
});

it.each([
  ['data', undefined],
  ['data', [1]],
  ['data.preview', { kind, preview: 'other' }],
])('names %s when the data is %j, and keeps what was stored', async (path, data) => {
  const api = await startApi();
  await api.post('/api/store-data', { userId: 'u', data: { kept: true } });

  expect(await api.post('/api/store-data', { userId: 'u', data })).toMatchObject(invalidAt(path));
  expect((await api.get('/api/get-data/u')).body.data).toEqual({ kept: true, submissions: [] });
});

it('evicts the oldest submission and the oldest user', async () => {
  const api = await startApi({ MCP_MAX_USER_DATA_KEYS: '2', MCP_MAX_SUBMISSIONS_PER_USER: '2' });
  for (const [id, userId] of [...'abccc'].entries()) {
    await api.post('/api/store-data', { userId, data: { kind, id } });
  }

  expect((await api.get('/api/get-data/a')).status).toBe(404);
  expect((await api.get('/api/get-data/b')).body.data.submissions).toMatchObject([{ id: 1 }]);
  expect((await api.get('/api/get-data/c')).body.data.submissions).toMatchObject([{ id: 3 }, { id: 4 }]);
});
