import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { connectStdio } from '../testing/clients.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { CLI, runCli } from './testing/run-cli.ts';

const config = JSON.stringify({
  formConfig: { title: 'Café', fields: [{ name: 'name', type: 'text', label: 'Name' }] },
});
const project = () => runCli(['new', '--config', '-'], config).stdout;

test('a config saved as UTF-16 gives the same project', () => {
  expect(JSON.parse(project()).name).toBe('Café');
  expect(runCli(['new', '--config', '-'], Buffer.from(`\uFEFF${config}`, 'utf16le')).stdout).toBe(project());
});

test.each([
  [['new'], '', 'exactly one of'],
  [['new', '--config', 'missing.json'], '', 'Cannot read missing.json: there is no such file'],
  [['new', '--config', '-'], '{"formConfig":{"title":"A","fields":[{}]}}', 'formConfig.fields[0].name'],
  [['new', '--template', 'nope'], '', 'contact-form'],
  [['new', '--prompt', 'qwzx blorp'], '', 'form'],
  [['export', '--output-dir', 'unused'], '{"a":', 'stdin is not valid JSON'],
  [['export', '--output-dir', 'unused'], '{"schemaVersion":99}', 'newer version'],
  [['serve', '--stdio'], '', 'stdin carries the protocol'],
  [['--port', 'abc'], '', '--port must be a whole number'],
  [['exprot'], '', 'no command "exprot"'],
])('%j fails, naming the cause', (args, input, cause) => {
  const { status, stdout, stderr } = runCli(args, input);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('exporting again keeps handlers and data, and an unrelated folder is refused', () => {
  const [folder, other] = [scratchFolder(), scratchFolder()];
  const exportTo = (target: string) => runCli(['export', '--output-dir', target], project());
  expect(exportTo(folder).stdout).toBe(`${folder}\n`);

  writeFileSync(join(folder, 'handlers.js'), '// mine');
  mkdirSync(join(folder, 'data'));
  expect(exportTo(folder).status).toBe(0);
  expect(readFileSync(join(folder, 'handlers.js'), 'utf8')).toBe('// mine');
  expect(existsSync(join(folder, 'data'))).toBe(true);

  writeFileSync(join(other, 'notes.txt'), '');
  expect(exportTo(other).stderr).toContain('notes.txt');
  expect(existsSync(join(other, 'server.js'))).toBe(false);
});

test('serve runs a project file, and keeps its records between runs', async () => {
  const file = join(scratchFolder(), 'project.json');
  writeFileSync(file, project());

  for (const total of [1, 2]) {
    const client = await connectStdio([CLI, 'serve', file]);
    await client.callTool({ name: 'submit_cafe', arguments: { name: 'A' } });
    expect((await client.callTool({ name: 'list_cafe' })).structuredContent).toMatchObject({ total });
    await client.close();
  }
});
