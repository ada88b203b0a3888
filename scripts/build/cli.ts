import { chmod, readdir, rm } from 'node:fs/promises';
import { rolldown } from 'rolldown';
import manifest from '../../package.json' with { type: 'json' };

/** Builds the command and the API into dist/. Only what `dependencies` lists stays outside the bundle. */
export async function buildCli(): Promise<void> {
  const installed = Object.keys(manifest.dependencies);
  const bundle = await rolldown({
    input: {
      cli: 'server/cli/main.ts',
      'import-worker': 'server/import/import-worker.ts',
      'script-worker': 'server/engine/script/script-worker.ts',
    },
    platform: 'node',
    external: (id) => installed.some((name) => id === name || id.startsWith(`${name}/`)),
  });
  const { output } = await bundle.write({ dir: 'dist', chunkFileNames: 'cli-[name].js' });
  await bundle.close();

  const written = new Set(output.map(({ fileName }) => fileName));
  for (const name of await readdir('dist'))
    if (name.endsWith('.js') && !written.has(name)) await rm(`dist/${name}`);
  await chmod('dist/cli.js', 0o755);
}
