import { expect, test } from 'vitest';
import { relativePath } from './relative-path.ts';

function pathIn(line: string, cwd?: string): string | undefined {
  const [command = '', ...args] = line.split(' ');
  return relativePath({ id: 'a', name: 'A', type: 'command', command, args, cwd });
}

test.each([
  ['node node_modules/@a/b/dist/index.js', 'node_modules/@a/b/dist/index.js'],
  ['python server.py', 'server.py'],
  ['bin/server --stdio', 'bin/server'],
  ['npx -y @a/files .', '.'],
  ['node /srv/index.js ..\\notes', '..\\notes'],
  ['uv --directory weather run main.py', 'weather'],
])('%s depends on its folder', (line, path) => {
  expect(pathIn(line)).toBe(path);
});

test.each([
  'npx -y @a/b',
  'npx -y @a/chart.js',
  '/usr/bin/node /srv/index.js',
  'node C:\\srv\\index.js',
  'node ~/index.js',
  'docker run -i ghcr.io/a/b',
  'deno run https://example.com/main.ts',
  'uv --directory /srv/weather run main.py',
])('%s starts from anywhere', (line) => {
  expect(pathIn(line)).toBeUndefined();
});

test('a working folder settles it, unless that is relative too', () => {
  expect(pathIn('node index.js', '/srv')).toBeUndefined();
  expect(pathIn('node index.js', 'srv')).toBe('srv');
});
