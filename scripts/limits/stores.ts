// Every bounded store of one studio, filled with the largest entries until the oldest go.
import assert from 'node:assert/strict';
import type { StoredDataset } from '#shared/api/datasets.ts';
import { CALL_LIMITS, LIMITS, PROCESS_LIMITS } from '#shared/limits.ts';
import { type Series, startStudio, type Trial } from './capped.ts';
import { largestTable } from './files.ts';
import { message, node, project, tool, view } from './projects.ts';
import { expectReply, post, times } from './send.ts';

const BODY_LENGTH = CALL_LIMITS.bodyBytes - 2000;
/** With one letter beyond Latin-1, a text takes two bytes a character. */
const wide = (length: number, mark: unknown) => `я${mark}`.padEnd(length, 'a');
/** How many of an entry fill a store one and a half times. */
const toOverfill = (storeBytes: number, entryBytes: number) => Math.ceil((1.5 * storeBytes) / entryBytes);

async function ask<Reply>(url: string, body: unknown): Promise<Reply> {
  const reply = await post(url, body);
  expectReply(reply, 200, '');
  return JSON.parse(reply.text);
}

async function expectOldestGone(addresses: string[]): Promise<void> {
  const statusOf = async (address = '') => (await fetch(address, { method: 'HEAD' })).status;
  assert.deepEqual([await statusOf(addresses[0]), await statusOf(addresses.at(-1))], [404, 200]);
}

function texts(id: string, length: number): object[] {
  const count = Math.floor(length / (LIMITS.textLength + 100));
  return times(count, (at) => node(`${id}-${at}`, 'Text', { text: wide(LIMITS.textLength, id + at) }));
}

async function fillComponents(url: string): Promise<void> {
  const addresses: string[] = [];
  while (addresses.length < toOverfill(PROCESS_LIMITS.componentBytes, 2 * BODY_LENGTH)) {
    const body = { userId: 'me', view: view('large', texts(`t${addresses.length}`, BODY_LENGTH)) };
    const { structured } = await ask<{ structured: { id: string } }>(`${url}/api/generate-dashboard`, body);
    addresses.push(`${url}/api/component-info/${structured.id}`);
  }
  await expectOldestGone(addresses);
}

async function fillUsers(url: string): Promise<void> {
  const { userBytes, historyBytes } = PROCESS_LIMITS;
  const users = times(toOverfill(userBytes, historyBytes), (at) => `user${at}`);
  const sent = toOverfill(historyBytes, 2 * BODY_LENGTH);
  for (const userId of users) {
    await ask(`${url}/api/store-data`, { userId, data: { text: wide(BODY_LENGTH, userId) } });
    for (let at = 0; at < sent; at++) {
      const data = { kind: 'form-submit', values: { text: wide(BODY_LENGTH, at) } };
      await ask(`${url}/api/store-data`, { userId, data });
    }
  }
  await expectOldestGone(users.map((userId) => `${url}/api/get-data/${userId}`));
}

/** Each is queried in the ways that build an index of every column. */
async function fillTables(url: string, tables: StoredDataset[]): Promise<void> {
  for (const { key, length, columns } of tables) {
    const datasets = [{ id: 'orders', name: 'Orders', columns, stored: { key, length } }];
    const tools = [tool('query', { source: { type: 'dataset', dataset: 'orders' } })];
    const call = { project: project({ datasets, tools }), name: 'query' };
    for (const { name } of columns) {
      const args = { search: 'product', sort: name, limit: 1 };
      expectReply(
        await post(`${url}/api/preview/call`, { ...call, arguments: args }),
        200,
        `"total":${length}`,
      );
    }
  }
}

/** A project of nearly the largest size, with every page read. */
async function fillEngine(url: string, mark: number): Promise<string> {
  const views = times(50, (at) => view(`v${at}`, texts(`p${mark}v${at}`, CALL_LIMITS.projectBodyBytes / 51)));
  const { id } = await ask<{ id: string }>(`${url}/api/projects`, project({ views }));
  expectReply(await post(`${url}/mcp/${id}`, message('resources/list')), 200, 'v49');
  return `${url}/mcp/${id}`;
}

async function fillSessions(endpoint: string): Promise<void> {
  for (let at = 0; at < 1.5 * PROCESS_LIMITS.sessions; at++) {
    const clientInfo = { name: wide(30_000, at), version: '1' };
    const opening = {
      protocolVersion: '2025-11-25',
      capabilities: { elicitation: { form: {} } },
      clientInfo,
    };
    const reply = await post(endpoint, message('initialize', opening));
    assert.ok(reply.headers.has('mcp-session-id'), `No session was opened: ${reply.text}`);
  }
}

async function fillLive(url: string): Promise<void> {
  for (const mark of [1, 2]) await fillEngine(url, mark);
  await fillSessions(await fillEngine(url, 3));
}

async function fillWaitingCalls(url: string): Promise<void> {
  const inputSchema = { type: 'object', properties: { size: { type: 'string' } }, required: ['size'] };
  const call = {
    project: project({ tools: [tool('ask', { elicit: true, inputSchema })] }),
    name: 'ask',
    canAnswer: true,
  };
  const length = Math.floor(PROCESS_LIMITS.waitingBytes / PROCESS_LIMITS.waitingCalls / 2);
  const ids: string[] = [];
  while (ids.length < 1.5 * PROCESS_LIMITS.waitingCalls) {
    const args = { note: wide(length, ids.length) };
    ids.push((await ask<{ id: string }>(`${url}/api/preview/call`, { ...call, arguments: args })).id);
  }

  const answer = { action: 'accept', content: { size: 'S' } };
  expectReply(await post(`${url}/api/preview/answer`, { id: ids[0], answer }), 200, '"isError":true');
  expectReply(await post(`${url}/api/preview/answer`, { id: ids.at(-1), answer }), 200, '"isDone":true');
}

/** The files are imported by an earlier studio, since reading one has trials of its own. */
export function storeSeries(): Series {
  const tables: StoredDataset[] = [];
  const trial = (name: string, run: Trial['run']): Trial => ({
    name: `full stores: ${name}`,
    seconds: 60,
    run,
  });

  return {
    async start(folder) {
      const earlier = await startStudio(folder);
      try {
        for (const first of [0, 1])
          tables.push(await ask(`${earlier.url}/api/datasets`, Buffer.from(largestTable(first))));
      } finally {
        await earlier.stop();
      }
      return startStudio(folder);
    },
    trials: [
      trial('components', fillComponents),
      trial("and users' data", fillUsers),
      trial('and live projects and sessions', fillLive),
      trial('and calls that wait for an answer', fillWaitingCalls),
      trial('and tables', (url) => fillTables(url, tables)),
      {
        ...trial('and reading the largest file on top', (url) =>
          ask(`${url}/api/datasets`, Buffer.from(largestTable(2))),
        ),
        // Reading is no store. It takes its memory beside them all, and this only keeps that from growing.
        megabytes: 1024,
      },
    ],
  };
}
