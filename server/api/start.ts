import { createServer } from 'node:http';
import { type Assets, createAssets } from '../assets.ts';
import { type Listening, listen } from '../engine/transports/listen.ts';
import { openDatabase } from '../store/database.ts';
import { createApp } from './app.ts';
import { createServices } from './services.ts';
import { readSettings } from './settings.ts';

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
  const database = await openDatabase(settings.dataDir);
  const services = createServices(settings, assets ?? createAssets(), database);
  await services.datasets.sweep(new Date()).catch(services.log);

  const { url, close } = await listen(createServer(createApp(services)), settings).catch(
    async (error: unknown) => {
      await database.destroy();
      throw error;
    },
  );
  return {
    url,
    launchLink: settings.isLocal ? `${url}/#launch=${settings.launchToken}` : undefined,
    close: () =>
      close()
        .then(services.reach.close)
        .then(() => database.destroy()),
  };
}
