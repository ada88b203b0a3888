import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { neededVariables } from '#shared/export/commands.ts';
import { newKey } from '../key-file.ts';
import { VOLUME } from '../platform-files.ts';
import type { ExportedFolder } from './exported-folder.ts';
import { type Fly, listed } from './fly.ts';
import { importText } from './secrets.ts';

const DEFAULT_REGION = 'iad';

/** fly.toml without its volume. It lies beside the original, whose relative paths it may hold. */
const CONFIG_WITHOUT_VOLUME = 'fly.no-volume.toml';
const MOUNTS = /^\[\[?mounts\]\]?.*\n?(?:(?!\[).*\n?)*/m;

export interface Deployment {
  name: string;
  region?: string;
  org?: string;
  secrets: Map<string, string>;
  isDryRun: boolean;
}

/** Who does the work, and who hears of it. */
export interface Deployer {
  fly: Fly;
  tell(line: string): void;
}

/** Fails with advice unless `fly` is installed and signed in. */
export function checkSignedIn(fly: Fly): void {
  fly({ purpose: 'reach your Fly.io account. Sign in with "fly auth login"', args: ['auth', 'whoami'] });
}

/** Creates what the app lacks, deploys the export to it, and gives its address. Every check comes before any change. */
export function deploy(exported: ExportedFolder, wanted: Deployment, { fly, tell }: Deployer): string {
  const { name, org, isDryRun } = wanted;
  const app = ['--app', name];
  checkSignedIn(fly);
  const found = appState(name, fly);

  const has = (variable: string) => wanted.secrets.has(variable) || found.secrets.includes(variable);
  const key = needsKey(exported, has) ? newKey() : undefined;
  const unset = neededVariables(exported.project, exported).filter(
    (each) => !has(each) && each !== 'MCP_API_KEY',
  );
  if (unset.length > 0) {
    const advice = `The server needs ${unset.join(' and ')}. Add ${unset.map((each) => `--env ${each}`).join(' ')}`;
    if (!isDryRun) throw new Error(`${advice}.`);
    tell(`${advice}, unless the app has that already.`);
  }
  // Records that are on a volume stay in reach, even once there is a database.
  const mounts = MOUNTS.exec(exported.config)?.[0];
  const hasVolume =
    Boolean(mounts) && (found.volumeRegion !== undefined || !has('DATABASE_URL') || has('MCP_STORE'));
  const region = regionOf(wanted, found.volumeRegion, exported.config);

  const added = Object.keys(exported.missing).join(', ');
  if (added) tell(`${isDryRun ? 'Would add' : 'Adding'} ${added} to the export.`);
  if (!isDryRun) exported.addMissing();
  if (!found.exists)
    fly({ purpose: 'create the app', args: ['apps', 'create', name, ...(org ? ['--org', org] : [])] });
  if (hasVolume && !found.volumeRegion) {
    const volume = /source\s*=\s*["'](\w+)/.exec(mounts ?? '')?.[1] ?? VOLUME;
    const args = ['volumes', 'create', volume, ...app, '--region', region, '--size', '1', '--yes'];
    fly({ purpose: 'create the volume', args });
  }

  const secrets = new Map([...wanted.secrets, ...(key ? [['MCP_API_KEY', key] as const] : [])]);
  if (secrets.size > 0) {
    fly({
      purpose: 'set the secrets',
      args: ['secrets', 'import', ...app, '--stage'],
      input: importText(secrets),
    });
    tell(`Secrets: ${[...secrets.keys()].join(', ')}`);
  }
  // Shown before the step that most often fails, since the next run will keep it.
  if (key && !isDryRun) tell(`The key, which is not shown again:\n  Authorization: Bearer ${key}`);
  if (found.secrets.includes('MCP_API_KEY') && !secrets.has('MCP_API_KEY')) tell('The app keeps its key.');

  const config = mounts && !hasVolume ? CONFIG_WITHOUT_VOLUME : 'fly.toml';
  const copy = config !== 'fly.toml' && !isDryRun && join(exported.folder, config);
  const flags = ['--primary-region', region, '--ha=false', '--yes'];
  try {
    if (copy) writeFileSync(copy, exported.config.replace(MOUNTS, ''));
    fly({ purpose: 'deploy', args: ['deploy', ...app, '--config', config, ...flags], isShown: true });
  } finally {
    if (copy) rmSync(copy, { force: true });
  }
  return `https://${name}.fly.dev/mcp`;
}

function appState(name: string, fly: Fly) {
  const exists = listed(fly, 'list your apps', ['apps', 'list']).some((each) => each.name === name);
  const itsOwn = (kind: string) =>
    exists ? listed(fly, `list the app's ${kind}`, [kind, 'list', '--app', name]) : [];
  const secrets = itsOwn('secrets').map((each) => each.name);
  const [volume] = itsOwn('volumes');
  return { exists, secrets, volumeRegion: volume && String(volume.region) };
}

function needsKey({ auth }: ExportedFolder, has: (variable: string) => boolean): boolean {
  if (auth === 'none' && !has('MCP_ALLOW_UNAUTHENTICATED') && !has('MCP_API_KEY')) {
    throw new Error(
      'This export has no authentication, so anyone could call its tools. Export it with --auth key, or add --env MCP_ALLOW_UNAUTHENTICATED=1.',
    );
  }
  const isSettled = auth === 'auto' ? has('MCP_OAUTH_ISSUER') : auth !== 'key';
  return !isSettled && !has('MCP_API_KEY');
}

function regionOf({ region }: Deployment, volumeRegion: string | undefined, config: string): string {
  if (region && volumeRegion && region !== volumeRegion)
    throw new Error(
      `The app's records are on a volume in ${volumeRegion}, so it cannot move to ${region}. Leave out --region.`,
    );
  return region ?? volumeRegion ?? /^primary_region\s*=\s*["'](\w+)/m.exec(config)?.[1] ?? DEFAULT_REGION;
}
