import { expect, it } from 'vitest';
import { refusal, startApi } from '../testing/start-api.ts';

it('answers to loopback and listed names, on any port, and shares nothing across origins', async () => {
  const api = await startApi({ STUDIO_ALLOWED_HOSTS: 'studio.test' });

  for (const host of ['localhost:3000', 'LOCALHOST', '127.0.0.1:1', '[::1]:3001', 'studio.test']) {
    const { status, headers } = await api.get('/api/health', { host, origin: `http://${host}` });
    expect([host, status]).toEqual([host, 200]);
    expect(headers).not.toHaveProperty('access-control-allow-origin');
  }
});

it.each(['other.test', 'localhost.other.test', 'localhost@other.test', 'localhost:80.other.test'])(
  'refuses the host %s, for the API and the page',
  async (host) => {
    const api = await startApi();
    for (const path of ['/api/health', '/']) {
      const reply = await api.get(path, { host, 'X-Forwarded-Host': 'localhost' });
      expect(reply).toMatchObject(refusal(403, 'FORBIDDEN_HOST'));
    }
  },
);

it.each(['https://other.test', 'http://127.0.0.1.other.test', 'null', ''])(
  'refuses the origin "%s", and stores nothing',
  async (origin) => {
    const api = await startApi();
    const reply = await api.post('/api/store-data', { userId: 'u', data: {} }, { origin });

    expect(reply).toMatchObject(refusal(403, 'FORBIDDEN_ORIGIN'));
    expect((await api.get('/api/get-data/u')).status).toBe(404);
  },
);
