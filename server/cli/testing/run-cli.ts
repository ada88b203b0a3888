import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { cleanEnv } from '../../testing/processes.ts';

export const CLI = resolve('dist/cli.js');

/** Runs the built command to its end. */
export function runCli(args: string[], input: string | Buffer = '', wrapper: string[] = [], env = {}) {
  const [program = '', ...rest] = [...wrapper, process.execPath, CLI, ...args];
  return spawnSync(program, rest, {
    input,
    encoding: 'utf8',
    env: cleanEnv(env),
    maxBuffer: 2 ** 28,
  });
}
