import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { rolldown } from 'rolldown';
import { licenceNotices } from './licences.ts';

const TEMPLATE = 'server/export/template';

/** Builds what every export shares: the engine with its licences, and the hand-written files around it. */
export async function buildEngine(): Promise<void> {
  const bundle = await rolldown({ input: { engine: 'server/engine/start-export.ts' }, platform: 'node' });
  const { output } = await bundle.generate({ minify: true, comments: false, codeSplitting: false });
  await bundle.close();

  const chunks = output.filter((chunk) => chunk.type === 'chunk');
  const files: Record<string, string> = {};
  for (const name of await readdir(TEMPLATE)) files[name] = await readFile(`${TEMPLATE}/${name}`, 'utf8');
  for (const { fileName, code } of chunks) files[`engine/${fileName}`] = code;

  // The views' libraries ship in the same export.
  const viewModules: string[] = JSON.parse(await readFile('dist/view/modules.json', 'utf8'));
  const modules = [...chunks.flatMap(({ moduleIds }) => moduleIds), ...viewModules.map((id) => resolve(id))];
  files['engine/LICENSES.txt'] = licenceNotices(modules);

  await mkdir('dist/engine', { recursive: true });
  await writeFile('dist/engine/files.json', JSON.stringify(files));
}
