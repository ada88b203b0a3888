import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { variable } from '#shared/connections/variables.ts';
import { applyEdits } from '#shared/edits/apply.ts';
import { emptyProject } from '#shared/project/parse.ts';
import { resultData } from '#shared/tool-result.ts';
import { connectHttp } from '../../testing/clients.ts';
import { cleanEnv } from '../../testing/processes.ts';
import { scratchFolder } from '../../testing/scratch-folder.ts';
import { guardedFetch } from '../outbound/guarded-fetch.ts';
import { serveEngine } from '../testing/serve-engine.ts';
import { createPool } from './pool.ts';
import { engineBefore, fakeAddress, fakeCommand } from './testing/fake-connections.ts';

const WAYS = {
  'stdio, legacy': async () => fakeCommand(),
  'stdio, 2026': async () => fakeCommand('modern'),
  'HTTP, legacy': async () => (await fakeAddress('legacy')).connection,
  'HTTP, 2026': async () => (await fakeAddress('modern')).connection,
  SSE: async () => (await fakeAddress('sse')).connection,
};
const posix = it.skipIf(process.platform === 'win32');

function isRunning(pid: number) {
  try {
    // An orphan that has ended stays listed until something reaps it, which in a container may be never.
    return process.platform === 'linux'
      ? !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'))
      : process.kill(pid, 0);
  } catch {
    return false;
  }
}
const allEnd = (pids: number[]) => vi.waitFor(() => expect(pids.filter(isRunning)).toEqual([]), 5000);

describe.each(Object.entries(WAYS))('over %s', (_, connection) => {
  it('reads every page, passes calls and questions through, and outlives a crash', async () => {
    const { found, engine, call } = await engineBefore(await connection());
    expect(found.tools.map(({ name }) => name).join(' ')).toBe(
      'echo files_read_2 files_read map pan crash hang cancelled refuse facts ask informal',
    );
    expect(found.notes).toEqual([
      expect.stringMatching(/^files\.read is named files_read_2/),
      'broken was left out: inputSchema.type: Expected "object"',
    ]);

    expect((await call('files_read_2')).text).toBe('"dotted"');
    expect((await call('echo', { fail: true })).result).toEqual({
      content: [{ type: 'text', text: '{"fail":true}' }],
      structuredContent: { fail: true },
      isError: true,
      _meta: { own: 1 },
    });

    const elicit = vi.fn(async () => ({ action: 'decline' }));
    expect(resultData(await engine.callTool('ask', {}, { elicit }))).toEqual({ action: 'decline' });
    expect(elicit).toHaveBeenCalledWith(expect.objectContaining({ message: 'Sure?' }));
    expect((await call('ask')).text).toContain('does not support elicitation');

    expect(await call('crash')).toMatchObject({
      isError: true,
      text: expect.stringContaining('“fake” failed'),
    });
    expect((await call('echo', { a: 1 })).data).toEqual({ a: 1 });
  });
});

it("keeps a tool's own view and helper, and answers with its server's own errors", async () => {
  const { engine } = await engineBefore(fakeCommand());
  const { url, close } = await serveEngine(engine);
  const client = await connectHttp(`${url}/mcp`);
  onTestFinished(() => client.close().then(close));

  const metaOf = Object.fromEntries(
    (await client.listTools()).tools.map(({ name, _meta }) => [name, _meta.ui]),
  );
  expect(metaOf).toMatchObject({ map: { resourceUri: 'ui://map' }, pan: { visibility: ['app'] } });
  expect((await client.readResource({ uri: 'ui://map' })).contents).toMatchObject([
    { text: '<p>Map', _meta: { ui: { prefersBorder: false } } },
  ]);
  expect((await client.callTool({ name: 'files.read' })).content).toMatchObject([{ text: '"dotted"' }]);
  await expect(client.callTool({ name: 'refuse' })).rejects.toMatchObject({
    code: -32602,
    message: 'No thanks',
    data: { why: 1 },
  });
});

it('shows the last stderr of a crash, without the values of variables', async () => {
  const { call } = await engineBefore(
    { ...fakeCommand(), env: { KEY: variable('MINE') } },
    { MINE: 'hunter2' },
  );
  expect((await call('crash')).text).toBe(
    `The request to “fake” failed. It exited with code 3.\nIts last output on stderr:\nBad key ${variable('MINE')}`,
  );
});

it('names why it could not connect', async () => {
  const { connection } = await fakeAddress('legacy');
  const silent = { ...fakeCommand(), args: ['-e', 'process.stdin.resume()'] };
  await expect(engineBefore({ ...fakeCommand(), command: 'no-such-program' })).rejects.toThrow(
    /no-such-program/,
  );
  await expect(engineBefore({ ...fakeCommand(), cwd: join(scratchFolder(), 'gone') })).rejects.toThrow(
    /no folder/,
  );
  await expect(engineBefore(silent, { MCP_UPSTREAM_TIMEOUT_SECONDS: '0.1' })).rejects.toThrow(
    /within 0.1 seconds/,
  );
  await expect(
    engineBefore({ ...connection, url: connection.url.replace(/mcp$/, 'locked') }),
  ).rejects.toThrow(/HTTP 401. Send a valid token/);
});

it('sends a call again only if the server turned it away unread', async () => {
  const { connection, seen, forget } = await fakeAddress('legacy');
  const { call } = await engineBefore(
    { ...connection, headers: { Authorization: `Bearer ${variable('T')}` } },
    { T: 'abcd' },
  );
  forget();
  expect((await call('echo', { a: 1 })).data).toEqual({ a: 1 });
  await call('crash');
  expect(seen.flatMap(({ name }) => name ?? [])).toEqual(['echo', 'crash']);
  expect(new Set(seen.map(({ authorization }) => authorization))).toEqual(new Set(['Bearer abcd']));
});

it('times out and cancels, but not while a person is answering', async () => {
  const { engine, call } = await engineBefore((await fakeAddress('sse')).connection, {
    MCP_UPSTREAM_TIMEOUT_SECONDS: '0.6',
  });
  const answer = { action: 'accept', content: { sure: true } };
  const [slow, late] = await Promise.all([
    engine.callTool('ask', {}, { elicit: () => delay(900, answer) }),
    call('hang'),
    engine.callTool('hang', {}, { signal: AbortSignal.timeout(100) }),
  ]);
  expect(resultData(slow)).toEqual(answer);
  expect(late.text).toContain('did not answer within 0.6 seconds');
  expect(resultData((await call('cancelled')).result)).toHaveLength(2);
});

it('asks what a result asks for informally, and calls again with the answers', async () => {
  const { engine, call } = await engineBefore(fakeCommand());
  const elicit = vi.fn(async () => ({ action: 'accept', content: { size: '2', note: 'hi' } }));
  expect(resultData(await engine.callTool('informal', { a: 1 }, { elicit }))).toEqual({
    a: 1,
    size: 2,
    note: 'hi',
  });
  expect(elicit.mock.calls.map(([{ requestedSchema }]) => requestedSchema)).toMatchObject([
    { properties: { size: { oneOf: [{ const: '2', title: 'Two' }] } }, required: ['size'] },
    { properties: { note: { type: 'string' } } },
  ]);
  expect((await call('informal')).text).toContain('"type":"elicitation"');
});

describe('processes', () => {
  posix('get a minimal environment and whole arguments, and end when idle', async () => {
    const pool = createPool(
      { fetch: guardedFetch({ allowsPrivate: false }), timeoutMs: 10_000, mask: String },
      50,
    );
    const connection = { ...fakeCommand('a b'), env: { OWN: '1' } };
    const { pids, env, args } = resultData(
      await pool.send(connection, (client) => client.callTool({ name: 'facts' })),
    );
    expect(args).toEqual(['a b']);
    expect(
      Object.keys(env).filter((name) => !/^(HOME|LOGNAME|PATH|SHELL|TERM|USER|__CF.*)$/.test(name)),
    ).toEqual(['OWN']);
    await allEnd(pids);
  });

  posix.for(['stdin', 'SIGINT', 'SIGTERM', 'SIGKILL'])(
    'all end when `serve` is ended by %s',
    { timeout: 20_000 },
    async (how, test) => {
      const project = applyEdits(emptyProject(), [
        { op: 'add', parent: 'connections', value: { id: 'fake', ...fakeCommand() } },
        {
          op: 'add',
          parent: 'tools',
          value: {
            id: 'facts',
            name: 'facts',
            source: { type: 'upstream', connection: 'fake', tool: 'facts' },
          },
        },
      ]);
      const file = join(scratchFolder(), 'project.json');
      writeFileSync(file, JSON.stringify(project));
      const serving = spawn(process.execPath, ['dist/cli.js', 'serve', file, '--stdio'], { env: cleanEnv() });
      test.onTestFinished(() => void serving.kill('SIGKILL'));

      serving.stdin.write(
        `${JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name: 'facts' } })}\n`,
      );
      const { value: line } = await createInterface({ input: serving.stdout })[Symbol.asyncIterator]().next();
      const { pids } = resultData(JSON.parse(line).result);
      expect(pids.filter(isRunning)).toHaveLength(2);

      if (how === 'stdin') serving.stdin.end();
      else serving.kill(how);
      await allEnd([serving.pid, ...pids]);
    },
  );
});
