import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, folderWith, shopProject } from '../export/testing/exports.ts';
import { standInAccount } from '../export/testing/stand-in-account.ts';
import { cleanEnv } from '../testing/processes.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { CLI } from './testing/run-cli.ts';

const SECRET = 'p$(echo x) `y`; z';

function deploying() {
  const account = standInAccount();
  return (args: string[], env = {}, input = '') => ({
    ...spawnSync(process.execPath, [CLI, 'deploy', '--name', 'acme', ...args], {
      input,
      encoding: 'utf8',
      env: cleanEnv({ ...account.env, ...env }),
    }),
    runs: account.takeRuns(),
  });
}

test('a first deploy makes the app, its volume and a key; a second keeps them; --destroy ends it', () => {
  const [deploy, folder] = [deploying(), folderWith({}, shopProject())];
  writeFileSync(join(folder, '.env'), 'SHOP_BASE_URL=https://shop.example\nUNASKED=private\n');
  const flags = ['--region', 'ams', '--env', 'SHOP_TOKEN', '--env', 'SHOP_BASE_URL', '--env', 'NOTE=a # b'];
  const first = deploy(flags, { SHOP_TOKEN: SECRET }, `${folder}\n`);

  expect(first.stdout).toBe('https://acme.fly.dev/mcp\n');
  expect(first.runs.map(({ args }) => args.join(' '))).toEqual([
    'auth whoami',
    'apps list --json',
    'apps create acme',
    'volumes create data --app acme --region ams --size 1 --yes',
    'secrets import --app acme --stage',
    'deploy --app acme --config fly.toml --primary-region ams --ha=false --yes',
  ]);
  const key = /Bearer ([\w-]{43})\n/.exec(first.stderr)?.[1];
  expect(first.runs[4].stdin).toBe(
    `SHOP_TOKEN=${SECRET}\nSHOP_BASE_URL=https://shop.example\nNOTE="""a # b"""\nMCP_API_KEY=${key}\n`,
  );
  expect(first.stderr).not.toContain(SECRET);
  expect(first.stderr).toContain('Adding Dockerfile, .dockerignore, fly.toml');
  expect(JSON.stringify(filesIn(folder))).not.toContain(key);

  const second = deploy([folder]);
  expect(second.stderr).toContain('keeps its key');
  expect(second.runs.map(({ step }) => step).slice(2)).toEqual(['secrets list', 'volumes list', 'deploy']);
  expect(second.runs[4].args).toContain('ams');
  expect(deploy([folder, '--region', 'syd']).stderr).toContain('on a volume in ams');

  expect(deploy(['--destroy']).runs[1].args).toEqual(['apps', 'destroy', 'acme', '--yes']);
});

test('with a database there is no volume, and with OAuth no key', () => {
  const folder = folderWith({ fly: true, auth: 'oauth' });
  const before = filesIn(folder);
  const variables = [
    'DATABASE_URL=postgres://db',
    'MCP_OAUTH_ISSUER=https://id.example',
    'MCP_OAUTH_AUDIENCE=a',
  ];
  const { runs } = deploying()([folder, ...variables.flatMap((each) => ['--env', each])]);

  expect(runs.map(({ step }) => step).slice(2)).toEqual(['apps create', 'secrets import', 'deploy']);
  expect(runs[3].stdin).toBe(`${variables.join('\n')}\n`);
  expect(runs[4].config).toBe(before['fly.toml'].split('[mounts]')[0]);
  expect(filesIn(folder)).toEqual(before);
});

test('says that the key in .env stays behind, unless it is named', () => {
  const [deploy, folder] = [deploying(), folderWith()];
  expect(deploy([folder, '--dry-run']).stderr).not.toContain('is not sent');
  writeFileSync(join(folder, '.env'), 'MCP_API_KEY=a-key-for-this-machine\n');
  expect(deploy([folder, '--dry-run']).stderr).toContain('The key in .env is not sent');

  const named = deploy([folder, '--env', 'MCP_API_KEY']);
  expect(named.stderr).not.toContain('is not sent');
  expect(named.runs.at(-2).stdin).toBe('MCP_API_KEY=a-key-for-this-machine\n');
});

test('a dry run shows the steps and no secret, and neither runs nor writes anything', () => {
  const folder = folderWith();
  const before = filesIn(folder);
  const { status, stdout, stderr, runs } = deploying()([folder, '--dry-run', '--env', `TOKEN=${SECRET}`]);

  expect({ status, runs }).toEqual({ status: 0, runs: [] });
  expect(stdout).toMatch(/^fly apps create acme$[\s\S]*^fly deploy /m);
  expect(stderr).toContain('Secrets: TOKEN, MCP_API_KEY');
  expect(stdout + stderr).not.toMatch(/echo x|[\w-]{43}/);
  expect(filesIn(folder)).toEqual(before);
});

test.each([
  ['auth whoami', 'Sign in with "fly auth login"'],
  ['apps list', 'Could not list your apps'],
  ['apps create', 'Could not create the app'],
  ['volumes create', 'Could not create the volume'],
  ['secrets import', 'Could not set the secrets'],
  ['deploy', 'Could not deploy'],
])('when "%s" fails, it stops there and says so with no secret', (step, words) => {
  const { status, stdout, stderr, runs } = deploying()([folderWith(), '--env', `A=${SECRET}`], {
    FLY_FAILS: step,
  });

  expect({ status, stdout, last: runs.at(-1)?.step }).toEqual({ status: 1, stdout: '', last: step });
  expect(stderr).toContain(words);
  expect(stderr).toContain('Error: refused');
  expect(stderr).not.toContain(SECRET);
  // The key is shown if and only if the app has it.
  expect(/[\w-]{43}/.test(stderr)).toBe(step === 'deploy');
});

test.each([
  ['Name the folder', () => []],
  ['is not an export', () => [scratchFolder()]],
  ['serves only stdio', () => [folderWith({ transports: ['stdio'] })]],
  ['has no authentication', () => [folderWith({ auth: 'none' })]],
  ['Add --env SHOP_BASE_URL --env SHOP_TOKEN', () => [folderWith({}, shopProject())]],
  ['--env UNSET has no value', () => [folderWith(), '--env', 'UNSET']],
  ['would not read the value of A', () => [folderWith(), '--env', 'A=x"""\nB=y']],
  ['--region takes', () => ['--region', '--yes']],
])('"%s" is said before anything is changed', (words, argsOf) => {
  const { status, stderr, runs } = deploying()(argsOf());
  expect(stderr).toContain(words);
  expect(status).toBe(1);
  expect(runs.filter(({ step }) => !/whoami|list/.test(step))).toEqual([]);
});

test('a missing fly is named, with where to get it', () => {
  expect(deploying()([folderWith()], { PATH: scratchFolder() }).stderr).toContain(
    'fly command was not found',
  );
});
