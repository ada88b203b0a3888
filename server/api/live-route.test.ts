import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { contactProject } from '#shared/testing/samples.ts';
import { connectHttp } from '../testing/clients.ts';
import { refusal, startApi } from './testing/start-api.ts';

const project = contactProject();

describe.each(['legacy', 'auto'] as const)('a client in %s mode', (era) => {
  async function connected() {
    const api = await startApi();
    const { id } = (await api.post('/api/projects', project)).body;
    const onChanged = vi.fn();
    const client = await connectHttp(
      `${api.url}/mcp/${id}`,
      era,
      {},
      { listChanged: { tools: { onChanged, debounceMs: 0 } } },
    );
    onTestFinished(() => client.close());
    return { api, id, client, onChanged };
  }

  it('is told of an edit, and gets the new view under the old address too', async () => {
    const { api, id, client, onChanged } = await connected();
    const uriOf = (tools) => tools.find(({ _meta }) => _meta.ui.resourceUri)._meta.ui.resourceUri;
    const before = uriOf((await client.listTools()).tools);

    // A client opens its stream a moment after it has connected, so save until it hears.
    let revision = 1;
    const edited = { ...project, views: [{ ...project.views[0], title: 'Write to us' }] };
    await vi.waitFor(
      async () => {
        await api.put(`/api/projects/${id}`, { revision: revision++, project: edited });
        expect(onChanged).toHaveBeenCalled();
      },
      { timeout: 10_000 },
    );

    const after = uriOf(onChanged.mock.lastCall[1]);
    expect(after).not.toBe(before);
    for (const uri of [before, after])
      expect((await client.readResource({ uri })).contents[0].text).toContain('Write to us');
  });

  it('submits into the records that the studio lists', async () => {
    const { api, id, client } = await connected();
    await client.callTool({ name: 'submit_contact_us', arguments: { email: 'a@example.com' } });
    expect((await api.get(`/api/projects/${id}/collections`)).body.collections).toMatchObject([{ count: 1 }]);
  });

  it('is refused once the project is deleted', async () => {
    const { api, id, client } = await connected();
    await api.delete(`/api/projects/${id}`);
    await expect(client.callTool({ name: 'submit_contact_us' })).rejects.toThrow(/No project has the id/);
  });
});

it('guards the endpoint like the rest of the studio', async () => {
  const api = await startApi();
  const { id } = (await api.post('/api/projects', project)).body;
  expect(await api.post(`/mcp/${id}`, {}, { Origin: 'https://example.com' })).toMatchObject(
    refusal(403, 'FORBIDDEN_ORIGIN'),
  );
});
