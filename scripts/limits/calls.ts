// Requests and calls past the limits, to an export, which must go on answering.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { cleanEnv, type Running, startListening } from '#server/testing/processes.ts';
import { CALL_LIMITS, LIMITS } from '#shared/limits.ts';
import { CLI, type Series } from './capped.ts';
import { crowdTrials } from './crowds.ts';
import { message, project, tool } from './projects.ts';
import { expectReply, figure, MB, post, times } from './send.ts';

const { foreignResultCharacters, resultCharacters, mcpBodyBytes } = CALL_LIMITS;
const CUT = `cut, since it is over the limit of ${figure(foreignResultCharacters)} characters`;
const ANY = { type: 'object', additionalProperties: true };

const HANDLERS = `export const handlers = {
  long_text: () => 'a'.repeat(50_000_000),
  many_rows: () => ({ rows: Array.from({ length: 500_000 }, (_, id) => ({ id, name: 'Row ' + id })) }),
  large_file: () => ({ content: [{ type: 'image', mimeType: 'image/png', data: 'a'.repeat(40_000_000) }] }),
};`;

const script = (name: string, code: string, timeoutSeconds = 120) =>
  tool(name, { source: { type: 'script', code, timeoutSeconds } });
const request = (name: string) =>
  tool(name, { source: { type: 'http', connection: 'api', method: 'GET', path: `/${name}` } });

function projectOf(apiUrl: string): object {
  const server = fileURLToPath(new URL('large-server.ts', import.meta.url));
  const args = ['--import', import.meta.resolve('tsx'), server];
  const code = { type: 'string', pattern: '^(a+)+$' };
  return project({
    connections: [
      { id: 'api', name: 'API', type: 'api', url: apiUrl },
      { id: 'large', name: 'Large', type: 'command', command: process.execPath, args },
    ],
    tools: [
      ...['plain', 'long_text', 'many_rows', 'large_file'].map((name) => tool(name, { inputSchema: ANY })),
      tool('patterned', { inputSchema: { type: 'object', properties: { code } } }),
      tool('upstream', { inputSchema: ANY, source: { type: 'upstream', connection: 'large', tool: 'say' } }),
      request('list'),
      request('bomb'),
      script('endless', 'for (;;);', 1),
      script('greedy', "const all = []; for (;;) all.push('a'.repeat(1e6) + all.length);"),
      script('chatty', 'for (;;) await tools.plain({});'),
      script('wordy', `return 'a'.repeat(${foreignResultCharacters + 1});`),
    ],
  });
}

/** An API with a long list, and a small reply that unpacks to far more. */
async function startApi(): Promise<string> {
  const list = JSON.stringify(times(200_000, (id) => ({ id, name: `Row ${id}` })));
  const bomb = Buffer.concat(Array(100).fill(gzipSync(Buffer.alloc(10 * MB, ' '))));
  const api = createServer(({ url }, response) => {
    const encoding = url === '/bomb' ? { 'content-encoding': 'gzip' } : {};
    response.writeHead(200, { 'content-type': 'application/json', connection: 'close', ...encoding });
    response.end(url === '/bomb' ? bomb : list);
  });
  await once(api.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${(api.address() as AddressInfo).port}`;
}

async function startExport(folder: string): Promise<Running> {
  const input = JSON.stringify(projectOf(await startApi()));
  execFileSync(process.execPath, [CLI, 'export', '--output-dir', folder], {
    input,
    env: cleanEnv(),
    stdio: 'pipe',
  });
  writeFileSync(join(folder, 'handlers.js'), HANDLERS);
  return startListening(['server.js', '--port', '0'], folder);
}

const CALLS: [name: string, tool: string, args: object, words: string][] = [
  [
    'nested arguments',
    'plain',
    JSON.parse(`${'{"a":'.repeat(1000)}1${'}'.repeat(1000)}`),
    `${LIMITS.depth} levels`,
  ],
  ['a pattern that backtracks', 'patterned', { code: `${'a'.repeat(100)}!` }, 'took too long'],
  ["a handler's text", 'long_text', {}, CUT],
  ["a handler's data", 'many_rows', {}, CUT],
  ["a handler's file", 'large_file', {}, `${LIMITS.upstreamMessageBytes / MB} MB`],
  ["another server's result", 'upstream', { length: 10 * MB }, CUT],
  [
    "another server's message",
    'upstream',
    { length: 100 * MB },
    `over ${LIMITS.upstreamMessageBytes / MB} MB`,
  ],
  ["an API's result", 'list', {}, 'cut'],
  ["an API's reply", 'bomb', {}, `${CALL_LIMITS.apiReplyBytes / MB} MB`],
  ["a script's time", 'endless', {}, '1 second'],
  ["a script's memory", 'greedy', {}, `${CALL_LIMITS.scriptMemoryBytes / MB} MB`],
  ["a script's requests", 'chatty', {}, `${CALL_LIMITS.scriptRequests}`],
  ["a script's result", 'wordy', {}, 'characters'],
  ['a call after all that', 'plain', {}, '"isDone":true'],
];

export const EXPORT_REQUESTS: Series = {
  start: startExport,
  trials: [
    {
      name: 'export: a message',
      seconds: 5,
      run: async (url) =>
        expectReply(await post(`${url}/mcp`, ' '.repeat(mcpBodyBytes + 1)), 413, 'TOO_LARGE'),
    },
    ...crowdTrials('export', '/mcp'),
  ],
};

export const EXPORT_CALLS: Series = {
  start: startExport,
  trials: CALLS.map(([name, tool, args, words]) => ({
    name: `export: ${name}`,
    seconds: 15,
    async run(url: string) {
      const reply = await post(`${url}/mcp`, message('tools/call', { name: tool, arguments: args }));
      expectReply(reply, 200, words);
      // JSON escapes the quotes in the text that repeats the data.
      assert.ok(reply.text.length < 1.5 * resultCharacters, `The reply has ${reply.text.length} characters.`);
    },
  })),
};
