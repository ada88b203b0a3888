// Starts the server as a host would, and checks what it offers. Run it with `npm test`.
//
// Records go to a scratch folder. A tool that may change anything else is called only if
// test-arguments.json names it, as in {"send_invoice": {"customer": "test"}}.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { startForTest } from './engine/test-kit.js';

const { tools, clients, tryTool, stop } = await startForTest(new URL('.', import.meta.url)).catch((error) => {
  // Thrown, it would come with a whole line of the minified engine.
  console.error(error.message);
  process.exit(1);
});
const [{ request }] = clients;
const { tools: listed } = await request('tools/list');
const { resources } = await request('resources/list');
after(stop);

for (const client of clients) {
  test(`lists every tool of the project over ${client.transport}`, async () => {
    const names = (await client.request('tools/list')).tools.map(({ name }) => name);
    assert.deepEqual(
      names,
      tools.map(({ name }) => name),
    );
  });
}

for (const tool of tools) {
  if (tool.view) {
    test(`${tool.name} has a view`, async () => {
      // Under some standards a tool names no view, since that comes in its result.
      const named = listed.find(({ name }) => name === tool.name)._meta?.ui?.resourceUri;
      const uri = named ?? resources.find(({ name }) => name === tool.view).uri;
      const { contents } = await request('resources/read', { uri });
      assert.match(contents[0].text, /^<!doctype html>/);
    });
  }

  test(`${tool.name} answers`, { timeout: 120_000 }, async (context) => {
    const { failed, skipped } = await tryTool(tool);
    if (skipped) context.skip(skipped);
    assert.ok(!failed, failed);
  });
}
