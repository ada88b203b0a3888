import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { createAssets } from '../assets.ts';
import { cleanEnv } from '../testing/processes.ts';
import { filesWith, folderWith } from './testing/exports.ts';

const ALL = { docker: true, fly: true, vercel: true };
const run = (cwd: string, ...args: string[]) =>
  spawnSync(process.execPath, args, { cwd, encoding: 'utf8', env: cleanEnv() });

/** The paths of an export, its text outside the minified engine and views, and its usage. */
function wordsOf(options: object): string {
  const lines = Object.entries(filesWith(options)).map(([path, text]) =>
    /^(engine|views)\//.test(path) ? path : `${path}\n${text}`,
  );
  return [...lines, run(folderWith(options), 'server.js', '--help').stdout].join('\n');
}

test.each([
  ['Docker', { vercel: true }, /docker/i],
  ['Fly.io', { docker: true, vercel: true }, /\bfly\b/i],
  ['Vercel', { fly: true }, /vercel|robots|api\/index/i],
  ['the tests', { ...ALL, tests: false }, /\btest(s|\.js)?\b/i],
  ['OAuth', { ...ALL, auth: 'key' }, /oauth/i],
  ['the key', { ...ALL, auth: 'oauth', tests: false }, /MCP_API_KEY/],
  ['authentication', { auth: 'none', tests: false }, /MCP_API_KEY|bearer|oauth/i],
  ['stdio', { ...ALL, transports: ['http'], tests: false }, /stdio/i],
  [
    'HTTP',
    { transports: ['stdio'], tests: false },
    /--port|\bPORT\b|HTTP|\/mcp(?![\w-]|\.json)|MCP_API_KEY|OAUTH|ALLOWED_HOSTS/,
  ],
])('leaving out %s leaves no trace', (_, options, trace) => {
  expect(Object.entries(filesWith(ALL)).join()).toMatch(trace);
  expect(
    wordsOf(options)
      .split('\n')
      .filter((line) => trace.test(line)),
  ).toEqual([]);
});

test.each([
  ['transport-http', { transports: ['stdio'] }],
  ['transport-stdio', { transports: ['http'] }],
  ['oauth', { auth: 'key' }],
])('the engine has its %s part only if that is used', (part, options) => {
  const paths = Object.keys(createAssets().exportFiles()[part] ?? {});
  expect(Object.keys(filesWith())).toEqual(expect.arrayContaining(paths));
  expect(paths.filter((path) => !(path in filesWith(options)))).not.toEqual([]);
});

test.each([[['stdio']], [['http']]])('with only %j, its own test passes', (transports) => {
  const { status, stdout } = run(
    folderWith({ transports, auth: transports[0] === 'http' ? 'key' : 'auto' }),
    '--test',
    'test.js',
  );
  expect(status, stdout).toBe(0);
});

test('the order of the transports does not change the output', () => {
  expect(filesWith({ transports: ['http', 'stdio', 'http'] })).toEqual(filesWith());
});

test("with only HTTP and a key, each host's configuration carries the header", () => {
  const readme = filesWith({ transports: ['http'], auth: 'key' })['README.md'];
  expect(readme.match(/Authorization"?: ?"?Bearer YOUR_KEY/g)).toHaveLength(5);
});
