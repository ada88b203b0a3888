import { resolve } from 'node:path';
import { createAssets } from '../assets.ts';
import { exportFiles } from '../export/export-files.ts';
import { writeFolder } from '../export/write-folder.ts';
import { readProject } from './read-input.ts';

/** `export`: writes a project's server into a folder, then prints that folder. */
export async function runExport(
  file: string | undefined,
  { outputDir }: { outputDir: string },
): Promise<void> {
  const files = exportFiles(await readProject(file), createAssets());
  const kept = writeFolder(resolve(outputDir), files);

  if (kept.length > 0) console.error(`Left as they were: ${kept.join(', ')}`);
  console.log(outputDir);
}
