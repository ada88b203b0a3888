import { afterEach, expect, test, vi } from 'vitest';
import { addSource } from './find-tools.ts';

afterEach(() => void vi.unstubAllGlobals());

test('a pasted server that fails is named, and the ones after it are still offered', async () => {
  vi.stubGlobal('fetch', async (_: string, { body }: { body: string }) => {
    const { connection } = JSON.parse(body);
    return connection.command === 'fine'
      ? Response.json({ connection, tools: [], notes: [] })
      : Response.json({ error: `No ${connection.name}.`, hint: 'Check it.' }, { status: 502 });
  });
  const mcpServers = { one: { command: 'lost' }, two: { command: 'fine' }, three: { command: 'gone' } };
  const offered: unknown[] = [];

  const adding = addSource('server', JSON.stringify({ mcpServers }), {
    confirm: async () => true,
    approvePlan: async () => false,
    choose: async ({ connection }) => offered.push(connection?.name) > 0,
    signal: new AbortController().signal,
  });
  await expect(adding).rejects.toMatchObject({ message: 'No one.\n\nNo three.', hint: 'Check it.' });
  expect(offered).toEqual(['two']);
});
