import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { projectFromDraft } from '#shared/starters/add-view.ts';
import { formDraft } from '#shared/starters/drafts.ts';
import { createAssets } from '../assets.ts';
import { connectHttp, connectStdio } from '../testing/clients.ts';
import { cleanEnv, startListening } from '../testing/processes.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { checkForExport } from './check-for-export.ts';
import { exportFiles } from './export-files.ts';
import { writeFolder } from './write-folder.ts';
import { zipOf } from './zip.ts';

const AWKWARD = 'Poll */ `x` | <b>"$&"';
const project = projectFromDraft(formDraft(AWKWARD, [{ name: 'n', label: 'N', input: 'number' }]));
const [SHOW, SUBMIT, LIST] = project.tools.map(({ name }) => name);

function exported(handlers?: string) {
  const folder = scratchFolder();
  writeFolder(folder, exportFiles(project, createAssets()));
  if (handlers) writeFileSync(join(folder, 'handlers.js'), handlers);
  return folder;
}

async function listening(folder: string, env = {}) {
  const server = await startListening(['server.js', '--port', '0'], folder, env);
  onTestFinished(() => server.stop());
  return server;
}

const runIn = (cwd: string, ...args: string[]) =>
  spawnSync(process.execPath, args, { cwd, encoding: 'utf8', env: cleanEnv() });

test.each([
  ['stdio', 'legacy', 'legacy'],
  ['stdio', 'auto', 'modern'],
  ['http', 'legacy', 'legacy'],
  ['http', 'auto', 'modern'],
] as const)('over %s, a %s client lists, reads and calls', async (transport, mode, era) => {
  const folder = exported();
  const client = await (transport === 'stdio'
    ? connectStdio(join(folder, 'server.js'), mode)
    : connectHttp(`${(await listening(folder)).url}/mcp`, mode));
  onTestFinished(() => client.close());
  expect(client.getProtocolEra()).toBe(era);

  const { tools } = await client.listTools();
  const { contents } = await client.readResource({ uri: tools[0]._meta.ui.resourceUri });
  expect(contents[0]).toMatchObject({
    mimeType: 'text/html;profile=mcp-app',
    text: expect.stringContaining('Poll'),
  });

  await Promise.all([1, 2].map((n) => client.callTool({ name: SUBMIT, arguments: { n } })));
  expect((await client.callTool({ name: LIST })).structuredContent).toMatchObject({ total: 2 });
  await expect(client.callTool({ name: 'nope' })).rejects.toMatchObject({ code: -32602 });
});

test('kill -9 loses no submission that was acknowledged', async () => {
  const folder = exported();
  const server = await listening(folder);
  const client = await connectHttp(`${server.url}/mcp`);
  const acknowledged: number[] = [];

  const submit = async (n: number) => {
    await client.callTool({ name: SUBMIT, arguments: { n } });
    if (acknowledged.push(n) === 15) server.stop('SIGKILL');
  };
  await Promise.allSettled(Array.from({ length: 60 }, (_, n) => submit(n)));

  const after = await connectHttp(`${(await listening(folder)).url}/mcp`);
  const { records } = (await after.callTool({ name: LIST, arguments: { limit: 100 } })).structuredContent;
  expect(acknowledged.length).toBeGreaterThanOrEqual(15);
  expect(records.map(({ n }) => n)).toEqual(expect.arrayContaining(acknowledged));
});

test('with a key, /mcp needs it and /health does not; a foreign origin is refused', async () => {
  const { url } = await listening(exported(), { MCP_API_KEY: 'secret' });
  const status = async (headers: Record<string, string>) =>
    (await fetch(`${url}/mcp`, { method: 'POST', headers })).status;

  expect((await fetch(`${url}/health`)).status).toBe(200);
  expect(await status({})).toBe(401);
  expect(await status({ authorization: 'Bearer wrong' })).toBe(401);
  expect(await status({ authorization: 'Bearer secret', origin: 'https://other.example' })).toBe(403);

  const client = await connectHttp(`${url}/mcp`, 'auto', { authorization: 'Bearer secret' });
  expect((await client.listTools()).tools).toHaveLength(3);
});

test('a handler replaces a source, and its logging cannot break stdio', async () => {
  const handlers = `console.log('loading'); export const handlers = { ${SHOW}: () => (console.log('x'), { n: 7 }) };`;
  const folder = exported(handlers);
  const client = await connectStdio(join(folder, 'server.js'));
  expect((await client.callTool({ name: SHOW })).structuredContent).toEqual({ n: 7 });
  await client.close();
  expect(runIn(folder, 'server.js', '--stdio')).toMatchObject({ stdout: '', stderr: 'loading\n' });
});

test.each([
  [[], undefined, '--stdio, or --port'],
  [['--port', '0', '--host', '0.0.0.0'], undefined, 'Set MCP_API_KEY'],
  [['--stdio'], 'export const handlers = { typo() {} };', 'no tool is named "typo"'],
  [['--stdio'], 'export const = ;', 'handlers.js could not be loaded'],
])('a start with %j and handlers %j fails, naming the cause', (args, handlers, cause) => {
  expect(runIn(exported(handlers), 'server.js', ...args)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(cause),
  });
});

test("the export's own test passes with no install, and fails when a tool does", () => {
  expect(runIn(exported(), '--test', 'test.js').status).toBe(0);
  const broken = `export const handlers = { ${LIST}() { throw new Error('Down'); } };`;
  expect(runIn(exported(broken), '--test', 'test.js').status).toBe(1);
});

test("the export's own test says briefly why the server does not start", () => {
  const { status, stderr } = runIn(exported('export const handlers = { typo() {} };'), 'test.js');
  expect([status, stderr]).toEqual([1, expect.stringContaining('no tool is named "typo"')]);
  expect(stderr).not.toContain('test-kit.js');
});

test("users' text is in no code file, and stays text in the README", () => {
  const files = exportFiles(project, createAssets());
  expect(Object.keys(files).filter((path) => path.endsWith('.js') && files[path].includes('Poll '))).toEqual(
    [],
  );
  expect(files['README.md']).toContain('# Poll \\*/ \\`x\\` \\| \\<b\\>');
  expect(files['engine/LICENSES.txt']).toMatch(/@modelcontextprotocol\/server [\s\S]*d3-array /);
});

test('the same project gives the same zip, and an unfinished one gives none', async () => {
  const zip = () => zipOf(exportFiles(project, createAssets()));
  expect(zip().equals(zip())).toBe(true);
  await expect(checkForExport(projectFromDraft(formDraft('Empty', [])), createAssets())).rejects.toThrow(
    'View "Empty": The form needs at least one field.',
  );
});
