import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { STANDARDS } from '#shared/resource/standards.ts';
import { contactProject } from '#shared/testing/samples.ts';
import { connectStdio } from '../testing/clients.ts';
import { cleanEnv } from '../testing/processes.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { servedStandard } from '../testing/standards.ts';
import { CLI, runCli } from './testing/run-cli.ts';

const project = JSON.stringify({ ...contactProject(), standard: 'openai' });

async function standardOf(...args: string[]) {
  const client = await connectStdio(args);
  onTestFinished(() => client.close());
  return servedStandard(client, 'show_contact_us');
}

test.each(STANDARDS)(
  'an export with --standard %s serves that, and passes its own test',
  async (standard) => {
    const cwd = scratchFolder();
    expect(runCli(['export', '--output-dir', cwd, '--standard', standard], project).status).toBe(0);
    expect(await standardOf(join(cwd, 'server.js'))).toBe(standard);

    const own = spawnSync(process.execPath, ['test.js'], { cwd, encoding: 'utf8', env: cleanEnv() });
    expect(own).toMatchObject({ status: 0, stdout: expect.stringContaining('show_contact_us has a view') });
  },
);

test.each([
  [[], 'openai'],
  [['--standard', 'mcp-apps'], 'mcp-apps'],
  [['--standard', 'mcp-ui'], 'mcp-ui'],
])('serve with %j serves a project for window.openai as %s', async (flags, standard) => {
  const file = join(scratchFolder(), 'project.json');
  writeFileSync(file, project);
  expect(await standardOf(CLI, 'serve', file, ...flags)).toBe(standard);
});

test('an unknown standard is refused, with the known ones', () => {
  expect(runCli(['serve', '--port', '0', '--standard', 'chatgpt'], project)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(STANDARDS.join(', ')),
  });
});
