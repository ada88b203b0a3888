import { appendFileSync, existsSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { addKey } from './key-file.ts';
import { digestOf, RECEIPT } from './receipt.ts';
import { filesIn, filesWith, folderWith, shopProject } from './testing/exports.ts';
import { writeFolder } from './write-folder.ts';

const ALL = { fly: true, vercel: true };

test('over an unedited export, the result is that of a new one', () => {
  const folder = folderWith(ALL, shopProject());
  const files = filesWith({ transports: ['stdio'], tests: false });

  expect(writeFolder(folder, files).join('\n')).toMatch(/to stdio\.\nRemoved.*Dockerfile/);
  expect(filesIn(folder)).toEqual(files);
  expect(existsSync(join(folder, 'api'))).toBe(false);
});

test('an export over that of another project says so', () => {
  const folder = folderWith({}, { ...shopProject(), name: 'Old shop' });
  const files = filesWith({}, shopProject());

  expect(writeFolder(folder, files)).toEqual(['This replaced the export of "Old shop".']);
  expect(writeFolder(folder, files)).toEqual([]);
});

test('edits, secrets and records outlast any number of exports, and the rest is refreshed', () => {
  const folder = folderWith(ALL);
  const own = {
    'handlers.js': '// mine',
    Dockerfile: '# mine',
    '.env': 'A=1',
    'data/a.jsonl': '{}',
    'api/b.js': '',
  };
  mkdirSync(join(folder, 'data'));
  for (const [path, text] of Object.entries({ ...own, 'handler-types.d.ts': '' }))
    writeFileSync(join(folder, path), text);
  // Line ends that Git has changed are no edit.
  writeFileSync(join(folder, 'README.md'), filesIn(folder)['README.md'].replaceAll('\n', '\r\n'));

  const files = filesWith({}, shopProject());
  expect(writeFolder(folder, files)).toContain('Left as they were: handlers.js, Dockerfile');
  writeFolder(folder, files);
  expect(filesIn(folder)).toEqual({ ...files, ...own, '.dockerignore': filesWith(ALL)['.dockerignore'] });
});

test('an edited vercel.json keeps what stops Vercel from taking .env and serving the code', () => {
  const folder = folderWith(ALL);
  appendFileSync(join(folder, 'vercel.json'), ' ');
  writeFolder(folder, filesWith());
  const extra = Object.keys(filesIn(folder)).filter((path) => !(path in filesWith()));
  expect(extra.sort()).toEqual(['.vercelignore', 'public/robots.txt', 'vercel.json']);
});

test('an edited project.json is set aside, since it must fit the views', () => {
  const folder = folderWith();
  for (const text of ['one', 'two']) {
    writeFileSync(join(folder, 'project.json'), text);
    writeFolder(folder, filesWith());
  }
  expect(filesIn(folder)).toEqual({
    ...filesWith(),
    'project.json.edited': 'one',
    'project.json.edited-2': 'two',
  });
});

test('an edited server.js cannot quietly keep the authentication that was to be replaced', () => {
  const folder = folderWith({ auth: 'none' });
  appendFileSync(join(folder, 'server.js'), '// mine');
  const before = filesIn(folder);

  expect(() => writeFolder(folder, filesWith({ auth: 'key' }))).toThrow('server.js was edited');
  expect(filesIn(folder)).toEqual(before);
  expect(writeFolder(folder, filesWith({ auth: 'none' }))).toEqual(['Left as they were: server.js']);
});

test('an export with no receipt keeps its handlers, and gets a new entry', () => {
  const folder = folderWith();
  rmSync(join(folder, RECEIPT));
  for (const path of ['server.js', 'handlers.js']) writeFileSync(join(folder, path), '// old');

  writeFolder(folder, filesWith());
  expect(filesIn(folder)).toEqual({ ...filesWith(), 'handlers.js': '// old' });
});

test('a receipt cannot have a file outside its folder removed', () => {
  const [outer, files] = [scratchFolder(), filesWith()];
  writeFolder(join(outer, 'out'), files);
  writeFileSync(join(outer, 'notes'), 'x');
  writeFileSync(
    join(outer, 'out', RECEIPT),
    JSON.stringify({ transports: [], files: { '../notes': digestOf('x') } }),
  );

  expect(() => writeFolder(join(outer, 'out'), files)).toThrow('is damaged');
  expect(() => writeFolder(join(outer, 'notes'), files)).toThrow('is a file');
});

test('a key joins what .env holds, stays private and ignored, and is made once', () => {
  const folder = folderWith({ docker: true });
  writeFileSync(join(folder, '.env'), 'A=1');
  writeFileSync(join(folder, '.gitignore'), 'data/');

  expect([addKey(folder), addKey(folder)]).toEqual([true, false]);
  expect(filesIn(folder)).toMatchObject({
    '.env': expect.stringMatching(/^A=1\nMCP_API_KEY=[\w-]{43}\n$/),
    '.gitignore': 'data/\n.env\n',
    '.dockerignore': expect.stringMatching(/^\.env\*$/m),
  });
  expect(statSync(join(folder, '.env')).mode & 0o777).toBe(0o600);
});
