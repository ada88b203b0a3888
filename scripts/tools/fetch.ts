// Programs that only the proofs need. Each is fetched once, into the system's temporary folder.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A version of Node from conda-forge. Undefined where there is no `micromamba` to fetch it with. */
export function nodeProgram(version: string): string | undefined {
  if (spawnSync('micromamba', ['--version']).status !== 0) return undefined;
  const folder = fetchOnce(`node-${version}`, (to) => [
    'micromamba',
    ...['create', '--yes', '--quiet', '--prefix', join(to, 'env')],
    ...['--override-channels', '--channel', 'conda-forge', `nodejs=${version}`],
  ]);
  return join(folder, process.platform === 'win32' ? 'env/node.exe' : 'env/bin/node');
}

/** The `node_modules` folder of a package that is too large, or needs too new a Node, to be a dependency. */
export function npmTool(name: string, version: string): string {
  const folder = fetchOnce(`${name.replace('/', '-')}-${version}`, (to) => [
    'npm',
    ...['install', '--prefix', to, '--no-audit', '--loglevel=error', `${name}@${version}`],
  ]);
  return join(folder, 'node_modules');
}

function fetchOnce(name: string, commandFor: (folder: string) => [string, ...string[]]): string {
  const folder = join(tmpdir(), 'mcp-ui-studio-tools', name);
  // It is written last, so a fetch that was cut short is made again.
  const done = join(folder, 'done');
  if (existsSync(done)) return folder;

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const [program, ...args] = commandFor(folder);
  execFileSync(program, args, { cwd: folder, stdio: ['ignore', 2, 2] });
  writeFileSync(done, '');
  return folder;
}
