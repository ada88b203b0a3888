import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parseProject } from '#shared/project/parse.ts';
import { templates } from '#shared/templates/templates.ts';
import { listen } from '../engine/transports/listen.ts';
import { folderWith } from '../export/testing/exports.ts';
import { connectHttp } from '../testing/clients.ts';
import {
  BOUND_BY_PERMISSIONS,
  canConfine,
  contentsOf,
  lockFolder,
  type Wrapper,
  withFileLimit,
} from '../testing/confined.ts';
import { cleanEnv, startListening } from '../testing/processes.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { CLI, runCli } from './testing/run-cli.ts';

const LONG = 'x'.repeat(15_000);
const collection = (operation: string) => ({
  id: operation,
  name: operation,
  source: { type: 'collection', collection: 'notes', operation },
  inputSchema: { type: 'object' },
});
const NOTES = { schemaVersion: 1, name: 'Notes', tools: [collection('add'), collection('list')] };
const FORM = JSON.stringify(templates.find(({ id }) => id === 'intake-form')?.build());

async function start(args: string[], folder: string, wrapper?: Wrapper) {
  const env = { STUDIO_DATA_DIR: folder, MCP_DATA_DIR: folder, MCP_LOG_LEVEL: 'info' };
  const running = await startListening([...args, '--port', '0'], folder, env, wrapper);
  onTestFinished(() => running.stop());
  return {
    ...running,
    linesWith: (text: string) =>
      running
        .printed()
        .split('\n')
        .filter((line) => line.includes(text)),
  };
}

async function startStudio(folder: string, wrapper?: Wrapper) {
  const studio = await start([CLI], folder, wrapper);
  async function ask(method: string, body?: object) {
    const headers = { 'Content-Type': 'application/json' };
    const reply = await fetch(`${studio.url}/api/projects/notes`, {
      method,
      headers,
      body: JSON.stringify(body),
    });
    return { status: reply.status, ...(await reply.json()) };
  }
  return {
    ...studio,
    read: () => ask('GET'),
    save: (revision: number, text: string) =>
      ask('PUT', { revision, project: { ...NOTES, prompts: [{ id: 'p', name: 'p', text }] } }),
  };
}

function notesFile(): string {
  const file = join(scratchFolder(), 'project.json');
  writeFileSync(file, JSON.stringify(NOTES));
  return file;
}

function exportedNotes(): string {
  return join(folderWith({}, parseProject(NOTES)), 'server.js');
}

async function serveNotes(folder: string, wrapper?: Wrapper) {
  const server = await start([exportedNotes()], folder, wrapper);
  const client = await connectHttp(`${server.url}/mcp`);
  onTestFinished(() => client.close());
  return {
    ...server,
    add: (text: string) => client.callTool({ name: 'add', arguments: { text } }),
    list: async () => (await client.callTool({ name: 'list', arguments: {} })).structuredContent,
  };
}

const failed = (text: string) => ({ isError: true, content: [{ text: expect.stringContaining(text) }] });
const ended = (message: string) => ({ status: 1, stdout: '', stderr: `Error: ${message}\n` });

test('a busy port ends the studio, `serve` and an export with one line', async () => {
  const other = await listen(createServer(), { host: '127.0.0.1', port: 0 });
  onTestFinished(other.close);
  const { port } = new URL(other.url);

  for (const args of [[CLI], [CLI, 'serve', notesFile()], [exportedNotes()]]) {
    const env = cleanEnv({ STUDIO_DATA_DIR: scratchFolder(), MCP_LOG_LEVEL: 'warn' });
    const { status, stderr } = spawnSync(process.execPath, [...args, '--port', port], {
      env,
      encoding: 'utf8',
    });
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(`^(Error: )?Port ${port} is already in use.*--port.*\n$`),
    ]);
  }
});

describe.runIf(canConfine)('the studio', () => {
  test('on a full disk refuses a save, logs it once, and keeps what it had', async () => {
    const folder = scratchFolder();
    const first = await startStudio(folder);
    await first.save(0, 'Kept');
    await first.stop();

    const studio = await startStudio(folder, withFileLimit(statSync(join(folder, 'studio.db')).size));
    const refused = { status: 503, code: 'STORAGE', error: expect.stringContaining('The disk is full') };
    expect([await studio.save(1, LONG), await studio.save(1, LONG)]).toMatchObject([refused, refused]);
    expect(await studio.read()).toMatchObject({ revision: 1, project: { prompts: [{ text: 'Kept' }] } });
    expect(await studio.save(1, 'Fits')).toMatchObject({ status: 200, revision: 2 });
    await expect.poll(() => studio.linesWith('The disk is full')).toHaveLength(1);
  });

  test('in a read-only folder warns at start, serves what it has, and saves again once it may', async () => {
    const folder = scratchFolder();
    const first = await startStudio(folder);
    await first.save(0, 'Kept');
    await first.stop();

    const unlock = lockFolder(folder);
    const studio = await startStudio(folder, BOUND_BY_PERMISSIONS);
    expect(await studio.read()).toMatchObject({ project: { prompts: [{ text: 'Kept' }] } });
    await expect
      .poll(() => studio.linesWith('cannot be written'))
      .toEqual([expect.stringMatching(/^Warning: .*STUDIO_DATA_DIR/)]);
    expect(await studio.save(1, 'New')).toMatchObject({
      status: 503,
      error: 'The data folder cannot be written.',
    });
    unlock();
    expect(await studio.save(1, 'New')).toMatchObject({ status: 200, revision: 2 });
  });

  test.each([
    ['full', withFileLimit(0), 'The disk is full'],
    ['read-only', BOUND_BY_PERMISSIONS, 'The data folder cannot be written'],
  ])('with no database and a %s disk ends with one line, and leaves no file', (kind, wrapper, words) => {
    const folder = scratchFolder();
    if (kind === 'read-only') lockFolder(folder);
    const { status, stderr } = runCli(['--port', '0'], '', wrapper, { STUDIO_DATA_DIR: folder });

    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(`^Error: Cannot open .*studio.db. ${words}.*\n$`),
    ]);
    expect(readdirSync(folder)).toEqual([]);
  });
});

test('a running export names damaged records once, serves the others, and overwrites nothing', async () => {
  const folder = scratchFolder();
  const first = await serveNotes(folder);
  for (const text of ['First', 'Spoilt', 'Last']) await first.add(text);
  await first.stop();
  const file = join(folder, 'notes.jsonl');
  const damaged = readFileSync(file, 'utf8').replace('"Spoilt"', '\0\0\0');
  writeFileSync(file, damaged);

  const server = await serveNotes(folder);
  expect(await server.list()).toMatchObject({ records: [{ text: 'Last' }, { text: 'First' }] });
  await server.add('After');
  expect(await server.list()).toMatchObject({ total: 3 });
  await expect.poll(() => server.linesWith('Skipped an unreadable line in')).toHaveLength(1);
  expect(readFileSync(file, 'utf8').startsWith(damaged)).toBe(true);
});

describe.runIf(canConfine)('a running export', () => {
  test('refuses the record that a full disk cuts short, and no other is lost', async () => {
    const folder = scratchFolder();
    const full = await serveNotes(folder, withFileLimit(2048));
    await full.add('Before');
    expect(await full.add(LONG)).toMatchObject(failed('cannot be written: the disk is full.'));
    expect(await full.add('None')).toMatchObject(failed('cannot be written: the disk is full.'));
    await full.stop();

    const freed = await serveNotes(folder);
    await freed.add('After');
    expect(await freed.list()).toMatchObject({ records: [{ text: 'After' }, { text: 'Before' }] });
  });

  test('in a read-only folder warns at start, and stores again once it may', async () => {
    const folder = scratchFolder();
    const unlock = lockFolder(folder);
    const server = await serveNotes(folder, BOUND_BY_PERMISSIONS);

    expect(server.linesWith('No record can be stored')).toHaveLength(1);
    expect(await server.add('None')).toMatchObject(failed('cannot be written: permission was denied.'));
    unlock();
    await server.add('After');
    expect(await server.list()).toMatchObject({ records: [{ text: 'After' }] });
  });
});

describe.runIf(canConfine)('an export', () => {
  test('that cannot be written leaves the earlier one whole', () => {
    const folder = scratchFolder();
    const args = ['export', '--output-dir', folder];
    const cannot = (why: string) => ended(`Cannot write to ${folder}: ${why}. Nothing in it was changed.`);
    expect(runCli(args, FORM).status).toBe(0);
    const before = contentsOf(folder);

    expect(runCli(args, FORM, withFileLimit(50_000))).toMatchObject(cannot('the disk is full'));
    expect(runCli([...args, '--format', 'html'], FORM, withFileLimit(512))).toMatchObject(
      cannot('the disk is full'),
    );
    lockFolder(join(folder, 'views'));
    expect(runCli(args, FORM, BOUND_BY_PERMISSIONS)).toMatchObject(cannot('permission was denied'));
    expect(contentsOf(folder)).toEqual(before);
  });

  test('into a new folder on a full disk leaves no folder', () => {
    const folder = scratchFolder();
    expect(runCli(['export', '--output-dir', join(folder, 'a/b')], FORM, withFileLimit(512)).status).toBe(1);
    expect(readdirSync(folder)).toEqual([]);
  });
});

test.runIf(canConfine)('a command fails if its output does not fit into the file that it is sent to', () => {
  const intoFile = ['sh', '-c', 'exec "$@" > "$0"', join(scratchFolder(), 'project.json')];
  const result = runCli(['new', '--template', 'intake-form'], '', [...withFileLimit(512), ...intoFile]);
  expect(result).toMatchObject(ended('The output is not complete: the disk is full.'));
});
