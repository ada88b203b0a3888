import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import { messageOf } from '#shared/error-message.ts';
import { parseInput } from '#shared/project/input-error.ts';
import { parseJsonBytes } from '../engine/read-json.ts';
import { isLoopback } from '../engine/transports/listen.ts';
import { isStdin } from './read-input.ts';

const FILE_NAME = '.mcp-ui-studiorc';

const fileSchema = z.strictObject({
  provider: z.enum(['anthropic', 'openai', 'offline']).optional(),
  model: z.string().optional(),
  baseUrl: z.url().optional(),
  apiKey: z.string().optional(),
  verbose: z.boolean().optional(),
  port: z.int().optional(),
});

export interface CommonFlags {
  provider?: string;
  model?: string;
  verbose?: boolean;
}

type Env = NodeJS.ProcessEnv;

/** The environment under the flags, and over the settings files of the project's folder and then of the home folder. */
export function settingsOf({ provider, model, verbose }: CommonFlags, projectFile?: string): Env {
  const [home, folder] = [homedir(), isStdin(projectFile) ? '.' : dirname(projectFile)].map((each) =>
    resolve(each, FILE_NAME),
  );
  const layers = [
    readLayer(home),
    folder === home ? {} : readLayer(folder, true),
    process.env,
    { STUDIO_PROVIDER: provider, STUDIO_MODEL: model, STUDIO_VERBOSE: verbose ? '1' : undefined },
  ];
  return layers.reduce(laidOver, {});
}

/** Where the replies of models are kept. */
export function cacheFolder(env: Env): string {
  return env.STUDIO_CACHE_DIR || join(env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'mcp-ui-studio');
}

/** One provider's model means nothing to another, so a change of provider drops it. */
function laidOver(below: Env, layer: Env): Env {
  const given = Object.fromEntries(Object.entries(layer).filter(([, value]) => value));
  const isOther =
    given.STUDIO_PROVIDER && below.STUDIO_PROVIDER && given.STUDIO_PROVIDER !== below.STUDIO_PROVIDER;
  return { ...below, ...(isOther && { STUDIO_MODEL: undefined }), ...given };
}

function readLayer(path = '', isShared = false): Env {
  if (!existsSync(path)) return {};
  try {
    const { provider, model, baseUrl, apiKey, verbose, port } = parseInput(
      fileSchema,
      parseJsonBytes(readFileSync(path), FILE_NAME),
    );
    if ((baseUrl || apiKey) && (!provider || provider === 'offline'))
      throw new Error('"baseUrl" and "apiKey" need a "provider"');
    // A folder may have come from anyone, and could have the user's key sent to them.
    if (isShared && (apiKey || (baseUrl && !isLoopback(new URL(baseUrl).hostname.replace(/^\[|\]$/g, '')))))
      throw new Error(
        'A key, or the address of another machine, belongs in the environment or in the file in your home folder',
      );

    const prefix = provider?.toUpperCase();
    return {
      ...{ STUDIO_PROVIDER: provider, STUDIO_MODEL: model, PORT: port?.toString() },
      ...{ [`${prefix}_BASE_URL`]: baseUrl, [`${prefix}_API_KEY`]: apiKey },
      STUDIO_VERBOSE: verbose === undefined ? undefined : String(Number(verbose)),
    };
  } catch (cause) {
    throw new Error(`${path}: ${messageOf(cause)}`, { cause });
  }
}
