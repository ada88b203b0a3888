import { rm, writeFile } from 'node:fs/promises';
import { rolldown } from 'rolldown';
import { licenceNotices } from './licences.ts';

/** Beside dist/, so that `server/assets.ts` finds the view packs and the engine, and the package leaves it out. */
const FOLDER = 'dist-vercel';

/** Builds the Vercel function and its workers with all their libraries, so that nothing depends on Vercel's tracing. */
export async function buildVercel(): Promise<void> {
  const bundle = await rolldown({
    input: {
      function: 'server/vercel/function.ts',
      'import-worker': 'server/import/import-worker.ts',
      'script-worker': 'server/engine/script/script-worker.ts',
    },
    platform: 'node',
    // SQLite is native code, and is never opened where the disk is read-only.
    external: ['libsql'],
  });
  await rm(FOLDER, { recursive: true, force: true });
  const { output } = await bundle.write({ dir: FOLDER });
  await bundle.close();

  const modules = output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
  await writeFile(`${FOLDER}/LICENSES.txt`, licenceNotices(modules));
}
