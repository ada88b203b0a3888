import { build } from 'vite';

/** Builds the web studio into dist/client. */
export async function buildStudio(): Promise<void> {
  await build({ configFile: 'vite.config.ts', logLevel: 'warn' });
}
