import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Files } from './export-files.ts';

/** These are the user's once they exist. */
const WRITTEN_ONCE = ['handlers.js', '.gitignore', 'package.json'];

/** What may already be in a folder that counts as empty. */
const HARMLESS = ['.git', '.DS_Store'];

/** Writes an export into a new folder, or over an earlier one. Gives the files that it left alone. */
export function writeFolder(folder: string, files: Files): string[] {
  const isExport = existsSync(join(folder, 'engine', 'engine.js'));
  const other = existsSync(folder) && readdirSync(folder).find((name) => !HARMLESS.includes(name));
  if (other && !isExport) {
    throw new Error(
      `${folder} holds other files, such as ${other}. Choose an empty folder or an earlier export.`,
    );
  }

  for (const built of ['engine', 'views']) rmSync(join(folder, built), { recursive: true, force: true });
  const kept = WRITTEN_ONCE.filter((path) => existsSync(join(folder, path)));
  for (const [path, text] of Object.entries(files)) {
    if (kept.includes(path)) continue;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return kept;
}
