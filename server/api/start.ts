import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { messageOf } from '#shared/error-message.ts';
import { isObject } from '#shared/json.ts';
import { type Assets, createAssets } from '../assets.ts';
import { createApp } from './app.ts';
import { createServices } from './services.ts';
import { printedName, readSettings, type Settings } from './settings.ts';

/** How long requests under way get to finish once the studio is closing. */
const CLOSE_GRACE_MS = 1000;

export interface StudioOptions {
  /** `PORT`, or 3001, if left out. Zero picks a free one. */
  port?: number;
  /** 127.0.0.1, if left out. */
  host?: string;
  env: NodeJS.ProcessEnv;
  assets?: Assets;
}

export interface RunningStudio {
  url: string;
  close(): Promise<void>;
}

/** Serves the studio and its API. Rejects with a message for people, if a setting or the address is wrong. */
export async function startStudio({ env, assets, ...address }: StudioOptions): Promise<RunningStudio> {
  const settings = readSettings(env, address);
  const server = createServer(createApp(createServices(settings, assets ?? createAssets())));

  try {
    await once(server.listen(settings.port, settings.host), 'listening');
  } catch (cause) {
    throw new Error(whyNotListening(cause, settings), { cause });
  }
  return { url: urlOf(server, settings), close: () => close(server) };
}

function whyNotListening(error: unknown, { host, port }: Settings): string {
  switch (isObject(error) && error.code) {
    case 'EADDRINUSE':
      return `Port ${port} is already in use on ${host}. Stop what is using it, or choose another with --port or PORT.`;
    case 'EACCES':
      return `This user may not listen on port ${port}. Choose one above 1023 with --port or PORT.`;
    default:
      return `Cannot listen on ${host}, port ${port}: ${messageOf(error)}. Check --host.`;
  }
}

function urlOf(server: Server, { host, port }: Settings): string {
  const address = server.address();
  return `http://${printedName(host)}:${isObject(address) ? address.port : port}`;
}

async function close(server: Server): Promise<void> {
  const timer = setTimeout(() => server.closeAllConnections(), CLOSE_GRACE_MS);
  await new Promise((resolve) => server.close(resolve));
  clearTimeout(timer);
}
