import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseProject } from '#shared/project/parse.ts';
import { contactProject } from '#shared/testing/samples.ts';
import { filesIn, filesWith } from '../export/testing/exports.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { runCli } from './testing/run-cli.ts';

const project = parseProject(contactProject());
const exporting = (flags: string, ...more: string[]) =>
  runCli(['export', ...flags.split(' '), ...more], JSON.stringify(project));

test('each flag reaches the export, and the key is in .env alone', () => {
  const folder = scratchFolder();
  const { stdout, stderr } = exporting(
    '--transports http --standard openai --auth key --generate-key --fly --vercel --no-tests --output-dir',
    folder,
  );
  const { '.env': env, ...files } = filesIn(folder);
  const options = { transports: ['http'], auth: 'key', fly: true, vercel: true, tests: false };

  expect(files).toEqual(filesWith(options, { ...project, standard: 'openai' }));
  expect(env).toMatch(/^MCP_API_KEY=[\w-]{43}\n$/);
  expect(stdout + stderr).not.toContain(env.slice(12, -1));
});

test('one view goes to stdout, as the page that a server would hold or as an envelope', () => {
  expect(exporting('--format html').stdout).toBe(filesWith({}, project)['views/form-view.html']);
  expect(JSON.parse(exporting('--format envelope --view form-view').stdout)).toEqual({
    schemaVersion: 1,
    kind: 'form',
    id: 'form-view',
    config: project.views[0],
  });
});

test.each([
  ['--transports stdio --docker', '--docker: A Dockerfile needs the http transport.'],
  ['--transports sse', '--transports: Invalid option'],
  ['--auth oauth --generate-key', '--generate-key: A key has no use'],
  ['--format html --view nope', 'No view has the id "nope". There are form-view'],
  ['--view form-view', 'Only the formats html and envelope'],
  ['--format mcpb --fly', '--fly is for a server'],
])('%s is refused, and nothing is written', (flags, cause) => {
  const folder = scratchFolder();
  expect(exporting(flags, '--output-dir', folder)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(cause),
  });
  expect(readdirSync(folder)).toEqual([]);
});
