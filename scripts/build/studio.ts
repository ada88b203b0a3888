import { createHash } from 'node:crypto';
import { readdir } from 'node:fs/promises';
import { build as bundle } from 'rolldown';
import { build } from 'vite';

/** Builds the web studio into dist/client. */
export async function buildStudio(): Promise<void> {
  await build({ configFile: 'vite.config.ts', logLevel: 'warn' });
  await buildWorker();
}

/** The service worker lists the files that the build has just made. */
async function buildWorker(): Promise<void> {
  const assets = (await readdir('dist/client/assets')).sort().map((name) => `/assets/${name}`);
  const files = ['/', '/logo.svg', ...assets];
  const cache = `mcp-ui-studio-${createHash('sha256').update(files.join()).digest('hex').slice(0, 12)}`;

  await bundle({
    input: 'client/worker/worker.ts',
    transform: { define: { BUILD: JSON.stringify({ files, cache }) } },
    output: { file: 'dist/client/worker.js', format: 'iife', minify: true },
  });
}
