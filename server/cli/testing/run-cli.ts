import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { cleanEnv } from '../../testing/processes.ts';

export const CLI = resolve('dist/cli.js');

/** Runs the built command to its end. */
export function runCli(args: string[], input: string | Buffer = '') {
  return spawnSync(process.execPath, [CLI, ...args], {
    input,
    encoding: 'utf8',
    env: cleanEnv(),
    maxBuffer: 2 ** 28,
  });
}
