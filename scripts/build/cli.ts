import { chmod, readdir, rm, writeFile } from 'node:fs/promises';
import { rolldown } from 'rolldown';
import manifest from '../../package.json' with { type: 'json' };
import { licenceNotices } from './licences.ts';

// Finding and reading their hundreds of files was a third of each start. The SDKs go with zod, to share one copy.
const BUNDLED = /^(@modelcontextprotocol\/.+|express|kysely|zod)$/;

/** Builds the command and the API into dist/. The rest of `dependencies` stays outside the bundle. */
export async function buildCli(): Promise<void> {
  const installed = Object.keys(manifest.dependencies).filter((name) => !BUNDLED.test(name));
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
  const modules = output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
  await writeFile('dist/LICENSES.txt', licenceNotices(modules));
  await chmod('dist/cli.js', 0o755);
}
