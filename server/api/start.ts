import { type Assets, createAssets } from '../assets.ts';
import { boundedServer } from '../engine/transports/bounded-server.ts';
import { type Listening, listen } from '../engine/transports/listen.ts';
import { type Database, openDatabase, openPostgres, postgresOnFirstUse } from '../store/database.ts';
import { noDatabase } from '../store/no-database.ts';
import { storageFault } from '../store/storage-fault.ts';
import { createApp } from './app.ts';
import { createPlatform, type Platform } from './services.ts';
import { readSettings, type Settings } from './settings.ts';

/** When PostgreSQL is first reached, and so whether a start fails without it. */
type When = 'now' | 'on first use';

export interface StudioOptions {
  /** `PORT`, or 3001, if left out. Zero picks a free one. */
  port?: number;
  /** 127.0.0.1, if left out. */
  host?: string;
  env: NodeJS.ProcessEnv;
  assets?: Assets;
}

/** Serves the studio and its API. Rejects with a message for people, if a setting or the address is wrong. */
export async function startStudio({
  env,
  assets,
  ...address
}: StudioOptions): Promise<Listening & { launchLink?: string }> {
  const settings = readSettings(env, address);
  const platform = await openPlatform(settings, assets ?? createAssets());
  try {
    // A database that cannot be written has been reported already.
    await platform.sweep().catch((error: unknown) => storageFault(error) ?? platform.log(error));
    const server = boundedServer(settings.maxOpenRequests, createApp(platform));
    const { url, close } = await listen(server, settings);
    return {
      url,
      launchLink: settings.isLocal ? `${url}/#launch=${settings.launchToken}` : undefined,
      close: () => close().then(platform.close),
    };
  } catch (error) {
    await platform.close();
    throw error;
  }
}

/** Connects to the database, and to Redis if there is one. Each driver is loaded only if it is used. */
export async function openPlatform(
  settings: Settings,
  assets: Assets,
  when: When = 'now',
): Promise<Platform> {
  const { redisUrl } = settings;
  const database = await databaseOf(settings, when);
  const counters = redisUrl
    ? await (await import('./guards/shared-counter.ts')).redisCounters(redisUrl, console.error)
    : undefined;
  return createPlatform(settings, assets, database, counters);
}

async function databaseOf({ storage, databaseUrl, dataDir }: Settings, when: When): Promise<Database> {
  if (storage === 'browser') return noDatabase();
  if (!databaseUrl) return openDatabase(dataDir);
  return when === 'now' ? openPostgres(databaseUrl) : postgresOnFirstUse(databaseUrl);
}
