import { expect, it, onTestFinished } from 'vitest';
import { MIME_TYPES, STANDARDS } from '#shared/resource/standards.ts';
import { contactProject } from '#shared/testing/samples.ts';
import { connectHttp } from '../testing/clients.ts';
import { bridgesIn, servedStandard } from '../testing/standards.ts';
import { bodiesOf, invalidAt, startApi } from './testing/start-api.ts';

const BODIES = [
  ...Object.entries(bodiesOf()).map(([kind, body]) => [`/api/generate-${kind}`, body] as const),
  ['/api/ai/generate', { userId: 'u', description: 'form with name and email' }] as const,
];

it.each([undefined, ...STANDARDS])(
  'each generate route makes a resource for the standard %s',
  async (standard) => {
    const api = await startApi();
    const replies = await Promise.all([
      ...BODIES.map(([path, body]) => api.post(path, { ...body, standard })),
      api.get(`/api/mcp-ui-example${standard ? `?standard=${standard}` : ''}`),
    ]);

    const expected = standard ?? 'mcp-apps';
    for (const { resource } of replies.map(({ body }) => body)) {
      expect([resource.mimeType, bridgesIn(resource.text)]).toEqual([MIME_TYPES[expected], [expected]]);
      expect(resource._meta.ui?.prefersBorder).toBe(expected === 'mcp-ui' ? undefined : true);
    }
  },
);

it('an unknown standard is refused, with the known ones', async () => {
  const api = await startApi();
  const { id } = (await api.post('/api/projects', contactProject())).body;
  const replies = await Promise.all([
    ...BODIES.map(([path, body]) => api.post(path, { ...body, standard: 'chatgpt' })),
    api.get('/api/mcp-ui-example?standard=chatgpt'),
    api.post(`/mcp/${id}?standard=chatgpt`, {}),
  ]);

  for (const reply of replies) {
    expect(reply).toMatchObject(invalidAt('standard'));
    expect(reply.body.error).toContain('mcp-ui');
  }
});

it("a live endpoint serves its project's standard, and at the same time any that is asked for", async () => {
  const api = await startApi();
  const { id } = (await api.post('/api/projects', { ...contactProject(), standard: 'openai' })).body;

  for (const standard of [undefined, ...STANDARDS, undefined]) {
    const client = await connectHttp(`${api.url}/mcp/${id}${standard ? `?standard=${standard}` : ''}`);
    onTestFinished(() => client.close());
    expect(await servedStandard(client, 'show_contact_us')).toBe(standard ?? 'openai');
  }
});
