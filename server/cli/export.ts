import { resolve } from 'node:path';
import { commandNotices } from '#shared/connections/describe.ts';
import { createAssets } from '../assets.ts';
import { exportFiles } from '../export/export-files.ts';
import { writeFolder } from '../export/write-folder.ts';
import { readProject, type StandardFlag } from './read-input.ts';

/** `export`: writes a project's server into a folder, then prints that folder. */
export async function runExport(
  file: string | undefined,
  { outputDir, standard }: { outputDir: string } & StandardFlag,
): Promise<void> {
  const project = await readProject(file, { standard });
  const files = exportFiles(project, createAssets());
  const kept = writeFolder(resolve(outputDir), files);

  for (const notice of commandNotices(project)) console.error(notice);
  if (kept.length > 0) console.error(`Left as they were: ${kept.join(', ')}`);
  console.log(outputDir);
}
