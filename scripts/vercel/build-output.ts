import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { npmTool } from '../tools/fetch.ts';

const installed = (path: string) => join(npmTool('vercel', '58.10.0'), path);

/** What `vercel dev` runs a function with. It adds Vercel's own helpers, which read the body. */
export function launcher(): string {
  return installed('@vercel/node/dist/dev-server.mjs');
}

/** Runs `vercel build`, with no account, on a copy of the project. All but its output is then deleted. */
export function buildOutput(folder: string): string {
  const copy = join(folder, 'project');
  const listed = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of listed.toString().split('\0').filter(existsSync)) cpSync(file, join(copy, file));
  mkdirSync(join(copy, '.vercel'));
  const link = { projectId: 'offline', orgId: 'offline', settings: { framework: null } };
  writeFileSync(join(copy, '.vercel/project.json'), JSON.stringify(link));

  run(
    process.execPath,
    [
      installed('vercel/dist/vc.js'),
      'build',
      '--prod',
      '--standalone',
      '--global-config',
      join(folder, 'settings'),
    ],
    copy,
  );
  const output = join(folder, 'output');
  renameSync(join(copy, '.vercel/output'), output);
  rmSync(copy, { recursive: true });
  return output;
}

function run(command: string, args: string[], cwd: string): void {
  const env = { ...process.env, VERCEL_TELEMETRY_DISABLED: '1', NO_UPDATE_NOTIFIER: '1' };
  const { status } = spawnSync(command, args, { cwd, env, stdio: ['ignore', 2, 2] });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed.`);
}
