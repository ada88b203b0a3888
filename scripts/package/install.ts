import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Runs npm as a user would: with none of the checkout's tools on the path. Gives all that it printed. */
export function npm(cwd: string, ...args: string[]): { stdout: string; stderr: string } {
  const { npm_config_local_prefix: _prefix, npm_config_loglevel: _level, PATH = '', ...rest } = process.env;
  const folders = PATH.split(delimiter).filter((folder) => !folder.endsWith(join('node_modules', '.bin')));
  const env = {
    ...rest,
    PATH: folders.join(delimiter),
    npm_config_audit: 'false',
    npm_config_prefer_offline: 'true',
  };

  const { status, stdout, stderr, error } = spawnSync('npm', args, { cwd, env, encoding: 'utf8' });
  assert.equal(status, 0, `npm ${args.join(' ')} failed in ${cwd}:\n${error ?? stdout + stderr}`);
  return { stdout, stderr };
}

/** Copies the working tree, changes included, into a repository with one commit and nothing installed. */
export function snapshot(folder: string): void {
  const listed = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of listed.toString().split('\0').filter(existsSync)) cpSync(file, join(folder, file));

  const author = [
    '-c',
    'user.name=proof',
    '-c',
    'user.email=proof@example.com',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const args of [['init'], ['add', '--all'], [...author, 'commit', '--message', 'Snapshot']])
    execFileSync('git', args, { cwd: folder, stdio: 'pipe' });
}

/** Installs the package alone into a new app, checks what came with it, and says how much that was. */
export function installAlone(app: string, ...args: string[]): string {
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{"type": "module", "private": true}');
  const started = performance.now();
  npm(app, 'install', ...args);
  const seconds = (performance.now() - started) / 1000;

  const lock = JSON.parse(readFileSync(join(app, 'package-lock.json'), 'utf8'));
  const packages = Object.entries<{ hasInstallScript?: boolean }>(lock.packages).filter(([path]) => path);
  const scripted = packages.filter(([, { hasInstallScript }]) => hasInstallScript).map(([path]) => path);
  assert.deepEqual(scripted, [], 'These packages have an install script.');

  const modules = join(app, 'node_modules');
  const paths = readdirSync(modules, { recursive: true, encoding: 'utf8' });
  const matching = (pattern: RegExp) => paths.filter((path) => pattern.test(path));
  assert.deepEqual(matching(/binding\.gyp$/), [], 'These need a compiler.');
  assert.deepEqual(matching(/(^|\/)(@oven|bunx?(\.exe)?)$/), [], 'These are Bun.');
  assert.deepEqual(matching(/^(react|@modelcontextprotocol)$/), [], 'These peers are not optional.');

  const bytes = paths.reduce((sum, path) => sum + fileSize(join(modules, path)), 0);
  const count = packages.filter(([path]) => existsSync(join(app, path))).length;
  return `${count} packages, ${(bytes / 1e6).toFixed(1)} MB, in ${seconds.toFixed(1)} s`;
}

function fileSize(path: string): number {
  const stats = statSync(path);
  return stats.isFile() ? stats.size : 0;
}
