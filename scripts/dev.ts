import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { messageOf } from '#shared/error-message.ts';
import { buildCli } from './build/cli.ts';
import { buildEngine } from './build/engine.ts';
import { buildViewPacks } from './build/view-packs.ts';

await buildViewPacks();
await buildEngine();
// For the thread that reads files, which cannot run from the source.
await buildCli();

const vite = await createServer({ configFile: 'vite.config.ts' });
await vite.listen();

// The API restarts by itself when its source or the view bundle changes.
const tsx = fileURLToPath(import.meta.resolve('tsx/cli'));
const watch = [
  'watch',
  '--clear-screen=false',
  '--include',
  'dist/view/packs.json',
  '--include',
  'dist/engine/*',
];
const api = spawn(process.execPath, [tsx, ...watch, 'scripts/dev-api.ts'], {
  stdio: ['ignore', 'inherit', 'inherit'],
});

vite.watcher.add(
  ['client/view', 'shared', 'server/engine', 'server/import'].map((folder) => `${process.cwd()}/${folder}`),
);
vite.watcher.on('change', (file) => {
  const report = (error: unknown) => console.error(messageOf(error));
  if (/[\\/](view|shared)[\\/]/.test(file)) buildViewPacks().catch(report);
  if (/[\\/](engine|shared)[\\/]/.test(file)) buildEngine().catch(report);
  if (/[\\/](import|shared)[\\/]/.test(file)) buildCli().catch(report);
});

for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => api.kill(signal));
api.on('exit', () => vite.close().then(() => process.exit()));

console.log(`MCP UI Studio, with hot reload: ${vite.resolvedUrls?.local[0]}`);
