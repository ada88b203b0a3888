import { once } from 'node:events';
import { request } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { CALL_LIMITS, PROCESS_LIMITS } from '#shared/limits.ts';
import { emptyProject } from '#shared/project/parse.ts';
import { engineOf } from '../../engine/testing/engine-of.ts';
import { MCP_HEADERS, serveEngine } from '../../engine/testing/serve-engine.ts';
import { startApi } from '../testing/start-api.ts';

const PING = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'ping' });
const PROJECT = JSON.stringify(emptyProject());
const LARGE = 200_000;

async function liveEndpoint() {
  const api = await startApi();
  return `${api.url}/mcp/${(await api.post('/api/projects', PROJECT)).body.id}`;
}

async function exportEndpoint() {
  return `${(await serveEngine(engineOf(emptyProject(), []).engine)).url}/mcp`;
}

/** Announces a large body, and never sends it. */
async function holdRoom(url: string) {
  const headers = { ...MCP_HEADERS, 'content-length': CALL_LIMITS.mcpBodyBytes, expect: '100-continue' };
  const held = request(url, { method: 'POST', headers }).on('error', () => {});
  onTestFinished(() => void held.destroy());
  await once(held, 'continue');
  return held;
}

async function send(url: string, text: string, inChunks: boolean) {
  const body = inChunks ? new Blob([text]).stream() : text;
  const reply = await fetch(url, { method: 'POST', headers: MCP_HEADERS, body, duplex: 'half' });
  return { status: reply.status, wait: reply.headers.get('retry-after'), text: await reply.text() };
}

it.each([
  ["a studio's route", async () => `${(await startApi()).url}/api/projects`, PROJECT],
  ['a live endpoint', liveEndpoint, PING],
  ['an export', exportEndpoint, PING],
])('%s with no room refuses large bodies, even in chunks, until some is free', async (_, start, text) => {
  const url = await start();
  const count = PROCESS_LIMITS.openBodyBytes / CALL_LIMITS.mcpBodyBytes;
  const held = await Promise.all(Array.from({ length: count }, () => holdRoom(url)));
  const busy = { status: 503, wait: '1', text: expect.stringContaining('64 MB at once') };

  for (const inChunks of [false, true]) {
    expect(await send(url, text.padEnd(LARGE), inChunks)).toEqual(busy);
    expect((await send(url, text, inChunks)).status).toBe(200);
  }
  held[0]?.destroy();
  await expect
    .poll(() => send(url, text.padEnd(LARGE), true), { timeout: 10_000 })
    .toMatchObject({ status: 200 });
});

it('refuses a message in chunks to a live endpoint that is too large, or not JSON', async () => {
  const url = await liveEndpoint();
  expect((await send(url, PING.padEnd(CALL_LIMITS.mcpBodyBytes + 1), true)).status).toBe(413);
  expect((await send(url, '{"a":', true)).status).toBe(400);
});
