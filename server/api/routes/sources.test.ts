import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { LAUNCH_HEADER } from '#shared/api/sources.ts';
import { variable } from '#shared/connections/variables.ts';
import { scratchFolder } from '../../testing/scratch-folder.ts';
import { refusal, startApi } from '../testing/start-api.ts';

function callOf(connection, source) {
  const tools = [{ id: 't', name: 't', source: { ...source, connection: connection.id } }];
  return { name: 't', project: { schemaVersion: 1, name: 'P', connections: [connection], tools } };
}

function markingCommand() {
  const mark = join(scratchFolder(), 'started');
  const code =
    'require("fs").writeFileSync(process.argv[1], ""); console.error("no config"); process.exit(3)';
  return {
    mark,
    connection: {
      id: 'c',
      name: 'Marker',
      type: 'command',
      command: process.execPath,
      args: ['-e', code, mark],
    },
  };
}

async function keyedApi() {
  const keys = [];
  const server = createServer(({ headers }, response) =>
    response.end(String(keys.push(headers['x-key']))),
  ).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return {
    keys,
    connection: {
      id: 'c',
      name: 'Keyed',
      type: 'api',
      url: `http://127.0.0.1:${server.address().port}`,
      headers: { 'X-Key': variable('KEY') },
    },
  };
}
const GET = { type: 'http', method: 'GET', path: '/' };

it('starts a command only once it is allowed with the launch token, and shows why it failed', async () => {
  const api = await startApi();
  const { mark, connection } = markingCommand();

  expect(
    (await api.post('/api/preview/call', callOf(connection, { type: 'upstream', tool: 't' }))).text,
  ).toContain('not allowed yet');
  expect(await api.post('/api/sources/server', { connection })).toMatchObject(refusal(502, 'UPSTREAM'));
  for (const headers of [{}, { [LAUNCH_HEADER]: 'guess' }])
    expect(await api.post('/api/sources/allow', { connection }, headers)).toMatchObject(
      refusal(403, 'LAUNCH_TOKEN'),
    );
  expect(existsSync(mark)).toBe(false);

  await api.post('/api/sources/allow', { connection }, { [LAUNCH_HEADER]: api.launchLink.split('=')[1] });
  const changed = { ...connection, env: { NODE_OPTIONS: '--no-warnings' } };
  expect(
    (await api.post('/api/sources/status', { connections: [connection, changed] })).body.statuses,
  ).toMatchObject([{ allowed: true }, { allowed: false }]);
  expect((await api.post('/api/sources/server', { connection })).body.error).toContain('no config');
  expect(existsSync(mark)).toBe(true);
});

it('sends a variable only where it is allowed, and remembers that but not a typed-in secret', async () => {
  const folder = scratchFolder();
  const { keys, connection } = await keyedApi();
  const api = await startApi({ STUDIO_DATA_DIR: folder, KEY: 'from-env' });

  await api.post('/api/preview/call', callOf(connection, GET));
  await api.post('/api/sources/allow', { connection, secrets: { KEY: 'typed-in' } });
  await api.post('/api/preview/call', callOf(connection, GET));
  await api.post('/api/preview/call', callOf({ ...connection, url: `${connection.url}/other` }, GET));
  await (await startApi({ STUDIO_DATA_DIR: folder, KEY: 'from-env' })).post(
    '/api/preview/call',
    callOf(connection, GET),
  );

  expect(keys).toEqual(['typed-in', 'from-env']);
  expect(
    readdirSync(folder)
      .map((name) => readFileSync(join(folder, name), 'latin1'))
      .join(),
  ).not.toContain('typed-in');
});

it('runs no command, reads no variable and calls no private address when others can reach it', async () => {
  const api = await startApi({ STUDIO_ALLOWED_HOSTS: 'studio.example.com', KEY: 'from-env' });
  const { keys, connection } = await keyedApi();

  expect(await api.post('/api/sources/allow', markingCommand())).toMatchObject(refusal(403, 'NOT_ALLOWED'));
  expect((await api.post('/api/preview/call', callOf(connection, GET))).text).toContain(
    'reads no environment',
  );
  expect((await api.post('/api/preview/call', callOf({ ...connection, headers: {} }, GET))).text).toContain(
    'private address',
  );
  expect([keys, api.launchLink]).toEqual([[], undefined]);
});
