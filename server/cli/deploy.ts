import { resolve } from 'node:path';
import { commandNotices } from '#shared/connections/describe.ts';
import { checkSignedIn, deploy } from '../export/deploy/deploy.ts';
import { readExported } from '../export/deploy/exported-folder.ts';
import { flyIn, printingFly } from '../export/deploy/fly.ts';
import { readSecrets } from '../export/deploy/secrets.ts';
import { envIn } from '../export/key-file.ts';
import { readBytes } from './read-input.ts';
import { tell } from './stage.ts';

export interface DeployFlags {
  name: string;
  region?: string;
  org?: string;
  env?: string[];
  destroy?: boolean;
  dryRun?: boolean;
}

/** `deploy`: puts an export on Fly.io, then prints its address. */
export async function runDeploy(dir: string | undefined, flags: DeployFlags): Promise<void> {
  const { name, region, org, env = [], dryRun = false } = flags;
  for (const [flag, value] of Object.entries({ name, region, org })) checkWord(flag, value);
  if (flags.destroy) return destroy(flags);

  const folder = resolve(dir === undefined || dir === '-' ? await pipedFolder() : dir);
  const exported = readExported(folder);
  const secrets = readSecrets(env, { ...envIn(folder), ...process.env });
  tell(commandNotices(exported.project).map((notice) => `${notice}. The image must have it.`));
  if (envIn(folder).MCP_API_KEY && !secrets.has('MCP_API_KEY'))
    tell([
      'The key in .env is not sent, so it will not open the app. To use it there, add --env MCP_API_KEY.',
    ]);
  if (dryRun) tell(['Nothing is run. For an app that does not exist yet, the steps are:']);

  const fly = dryRun ? printingFly(console.log) : flyIn(folder);
  const url = deploy(
    exported,
    { name, region, org, secrets, isDryRun: dryRun },
    { fly, tell: (line) => tell([line]) },
  );
  if (!dryRun) console.log(url);
}

function destroy({ name, dryRun }: DeployFlags): void {
  const fly = dryRun ? printingFly(console.log) : flyIn('.');
  checkSignedIn(fly);
  // At a terminal, fly asks first.
  const args = ['apps', 'destroy', name, ...(process.stdin.isTTY ? [] : ['--yes'])];
  fly({ purpose: 'destroy the app', args, isShown: true });
}

/** None of these may pass for a flag of `fly`. */
function checkWord(flag: string, value: string | undefined): void {
  if (value !== undefined && !/^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/.test(value))
    throw new Error(`--${flag} takes up to 63 small letters, digits and inner dashes, but it is "${value}".`);
}

async function pipedFolder(): Promise<string> {
  if (process.stdin.isTTY) return '.';
  // An export that failed prints nothing, and some other folder must not be deployed in its place.
  const text = (await readBytes(undefined, 4096)).toString().replace(/\r?\n$/, '');
  if (text && !text.includes('\n')) return text;
  throw new Error('Name the folder of an export, or pipe in the one that "export" prints.');
}
