// Starts the server as a host would, and checks what it offers. Run it with `npm test`.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const project = JSON.parse(readFileSync(here('project.json'), 'utf8'));
const server = spawn(process.execPath, [here('server.js'), '--stdio'], {
  stdio: ['pipe', 'pipe', 'inherit'],
});
const replies = createInterface(server.stdout)[Symbol.asyncIterator]();
let lastId = 0;

function send(message) {
  server.stdin.write(`${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`);
}

async function request(method, params = {}) {
  send({ id: ++lastId, method, params });
  const { value, done } = await replies.next();
  assert.ok(!done, 'The server stopped.');

  const { result, error } = JSON.parse(value);
  assert.equal(error, undefined);
  return result;
}

await request('initialize', {
  protocolVersion: '2025-11-25',
  capabilities: {},
  clientInfo: { name: 'test', version: '1' },
});
send({ method: 'notifications/initialized' });
const { tools } = await request('tools/list');
const { resources } = await request('resources/list');
after(() => server.stdin.end());

test('lists every tool of the project', () => {
  assert.deepEqual(
    tools.map(({ name }) => name),
    project.tools.filter(({ hidden }) => !hidden).map(({ name }) => name),
  );
});

for (const { name, annotations, inputSchema, _meta } of tools) {
  const { source, view } = project.tools.find((tool) => tool.name === name);
  if (view) {
    test(`${name} has a view`, async () => {
      // A classic MCP-UI tool names no view: that comes in its result.
      const uri =
        project.standard === 'mcp-ui'
          ? resources.find((each) => each.name === view).uri
          : _meta.ui.resourceUri;
      const { contents } = await request('resources/read', { uri });
      assert.match(contents[0].text, /^<!doctype html>/);
    });
  }

  // Other tools would write something, reach another server, or need arguments that only you can choose.
  const isOutside = ['http', 'script', 'upstream'].includes(source.type);
  if (annotations?.readOnlyHint && !isOutside && !inputSchema.required?.length) {
    test(`${name} answers`, async () => {
      const { isError, content } = await request('tools/call', { name, arguments: {} });
      assert.ok(!isError, content[0]?.text);
    });
  }
}
