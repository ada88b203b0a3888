import { chmod, readdir, rm, writeFile } from 'node:fs/promises';
import { rolldown } from 'rolldown';
import manifest from '../../package.json' with { type: 'json' };
import { licenceNotices } from './licences.ts';

/**
 * Builds the command, the API and the server entry into dist/. Every package is bundled but for
 * `dependencies`, which holds only what is native: so an install is small, and a start reads few files.
 */
export async function buildCli(): Promise<void> {
  const installed = Object.keys(manifest.dependencies);
  const bundle = await rolldown({
    input: {
      cli: 'server/cli/main.ts',
      library: 'server/library/index.ts',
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
  const modules = output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
  await writeFile('dist/LICENSES.txt', licenceNotices(modules));
  await chmod('dist/cli.js', 0o755);
}
