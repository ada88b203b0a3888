import { resolve } from 'node:path';
import { counted, lineOf } from '#shared/check/report.ts';
import { commandNotices } from '#shared/connections/describe.ts';
import { InputError } from '#shared/project/input-error.ts';
import { createAssets } from '../assets.ts';
import { checkForExport, exportFiles } from '../export/export-files.ts';
import { writeFolder } from '../export/write-folder.ts';
import { readProject, type StandardFlag } from './read-input.ts';
import { tell } from './stage.ts';

/** `export`: writes a project's server into a folder, then prints that folder. */
export async function runExport(
  file: string | undefined,
  { outputDir, standard }: { outputDir: string } & StandardFlag,
): Promise<void> {
  const project = await readProject(file, { standard });
  const assets = createAssets();
  const warnings = await checkForExport(project, assets).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    const lines = error.issues.map(({ message }) => `  ${message}`);
    throw new Error(
      [`Nothing was exported, since the check found ${counted(lines.length, 'error')}:`, ...lines].join('\n'),
    );
  });
  const kept = writeFolder(resolve(outputDir), exportFiles(project, assets));

  tell([...warnings.map((finding) => `Warning: ${lineOf(finding)}`), ...commandNotices(project)]);
  if (kept.length > 0) console.error(`Left as they were: ${kept.join(', ')}`);
  console.log(outputDir);
}
