import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { node, projectWith } from '#shared/testing/checked-projects.ts';
import { listedServer } from '../check/testing/listed-server.ts';
import { cleanEnv } from '../testing/processes.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { CLI, runCli } from './testing/run-cli.ts';

const showing = (text: string, rest = {}) => JSON.stringify(projectWith([node('Text', { text })], rest));

/** The server is in this process, so the command must not block it. */
function check(...args: string[]): Promise<{ status: unknown; stdout: string }> {
  return new Promise((resolve) => {
    execFile(process.execPath, [CLI, 'check', ...args], { env: cleanEnv() }, (error, stdout) =>
      resolve({ status: error?.code ?? 0, stdout }),
    );
  });
}

test.each(['basic-vanillajs', 'basic-react', 'budget-allocator'])(
  'the published server-%s passes',
  (name) => {
    const command = `node node_modules/@modelcontextprotocol/server-${name}/dist/index.js --stdio`;
    const { status, stdout } = runCli(['check', '--upstream', command, '--json']);
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ ok: true, errors: 0, checked: { tools: 1, views: 1 } });
  },
);

test('an error fails the check, and a warning only with --strict', () => {
  const failed = runCli(['check'], showing('{{item.name}}'));
  expect(failed.status).toBe(1);
  expect(failed.stdout).toMatch(/^View "Sample"\n {2}error .*\[stray-item, at text\]\n +Hosts: .*\n +Fix: /);
  expect(failed.stdout).toContain('save: It needs note');
  expect(failed.stdout).toContain('1 error in 2 tools and 1 view, after 1 call.');

  expect(runCli(['check'], showing('{{data.sum}}')).status).toBe(0);
  const strict = runCli(['check', '--strict', '--json', '--standard', 'mcp-ui'], showing('{{data.sum}}'));
  expect([strict.status, JSON.parse(strict.stdout)]).toMatchObject([
    1,
    { ok: false, errors: 0, warnings: 1 },
  ]);
});

test("a server's raw listing is judged, and its words cannot drive the terminal", async () => {
  const name = 'files.read\u001b[2J\u009b2J';
  const { url } = (await listedServer({ others: [{ name }] })).connection;
  const [text, json] = [await check('--upstream-url', url), await check('--upstream-url', url, '--json')];

  expect([text.status, json.status]).toEqual([1, 1]);
  expect(text.stdout).toContain('[tool-name]');
  expect(text.stdout + json.stdout).not.toMatch(/[^\P{Cc}\n]/u);
  expect(JSON.parse(json.stdout).notCalled).toMatchObject([{ tool: name }]);
});

test('a server that does not start fails with the cause, and no report', () => {
  const { status, stdout, stderr } = runCli(['check', '--upstream', 'node no-such-server.js']);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain('Could not connect');
});

test('an error stops an export, and a warning goes to stderr', () => {
  const folder = join(scratchFolder(), 'out');
  const refused = runCli(['export', '--output-dir', folder], showing('{{item.name}}'));
  expect([refused.status, refused.stdout, existsSync(folder)]).toEqual([1, '', false]);
  expect(refused.stderr).toContain('View "Sample": It reads item.name');

  const warned = runCli(['export', '--output-dir', folder], showing('{{data.sum}}'));
  expect([warned.status, warned.stdout]).toEqual([0, `${folder}\n`]);
  expect(warned.stderr).toContain('Warning: View "Sample": It reads data.sum');
});
