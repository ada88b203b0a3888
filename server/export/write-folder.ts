import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { uniqueName } from '#shared/text/names.ts';
import { ENTRIES } from './entry-files.ts';
import type { Files } from './files.ts';
import { GUARDS } from './platform-files.ts';
import { digestOf, parseReceipt, RECEIPT, type Receipt, readReceipt } from './receipt.ts';
import { STAGING, stagedWrite } from './staged-write.ts';
import { TYPES_FILE } from './types/handler-types.ts';

/** What may already be in a folder that counts as empty. */
const HARMLESS = ['.git', '.DS_Store', STAGING];

/** Made by the export alone, and replaced whole. */
const BUILT_FOLDERS = ['engine', 'views'];

/** These must fit the built folders, so an edit does not keep them. */
const ALWAYS_WRITTEN = ['project.json', TYPES_FILE, RECEIPT];

/** An export with no receipt wrote these each time. */
const ONCE_REPLACED = ['README.md', 'server.js', 'test.js'];

/** Writes an export into a new folder, or over an earlier one. Gives what its user should be told. */
export function writeFolder(folder: string, files: Files): string[] {
  refuseUnrelated(folder);
  const receipt = readReceipt(folder);
  const earlier = receipt?.files ?? {};

  function isEdited(path: string): boolean {
    if (!existsSync(join(folder, path)) || (!receipt && ONCE_REPLACED.includes(path))) return false;
    const found = digestOf(readFileSync(join(folder, path), 'utf8'));
    return found !== earlier[path] && found !== digestOf(files[path] ?? '\0');
  }

  const own = [...new Set([...Object.keys(files), ...Object.keys(earlier)])].filter(mayBeEdited);
  const kept = own.filter(isEdited);
  const staying = [...kept, ...kept.flatMap((path) => GUARDS[path] ?? [])];
  const removed = own.filter(
    (path) => !(path in files) && !staying.includes(path) && existsSync(join(folder, path)),
  );
  const changed = receipt && changedSettings(receipt, files);
  const entry = ENTRIES.find((path) => path in files && kept.includes(path));
  if (changed && entry) {
    throw new Error(
      `${entry} was edited, so it cannot be changed ${changed}. Export with the earlier options, or move it away first.`,
    );
  }

  const replaced = otherProject(folder, files);
  const copy =
    receipt &&
    isEdited('project.json') &&
    uniqueName('project.json.edited', new Set(readdirSync(folder)), '-');
  const written = Object.entries(files).filter(([path]) => !kept.includes(path));

  function place(staging: string) {
    if (copy) renameSync(join(folder, 'project.json'), join(folder, copy));
    for (const built of BUILT_FOLDERS) rmSync(join(folder, built), { recursive: true, force: true });
    for (const path of removed) remove(join(folder, path), path.includes('/'));
    for (const [path] of written) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      renameSync(join(staging, path), join(folder, path));
    }
  }
  stagedWrite(folder, Object.fromEntries(written), place, removed);

  return [
    replaced && `This replaced the export of "${replaced}".`,
    changed && `The server has changed ${changed}.`,
    copy && `project.json was edited, so it was saved as ${copy}.`,
    kept.length > 0 && `Left as they were: ${kept.join(', ')}`,
    removed.length > 0 && `Removed, as they are now left out: ${removed.join(', ')}`,
  ].filter((note) => typeof note === 'string');
}

function mayBeEdited(path: string): boolean {
  return !ALWAYS_WRITTEN.includes(path) && !BUILT_FOLDERS.some((built) => path.startsWith(`${built}/`));
}

function refuseUnrelated(folder: string): void {
  if (!existsSync(folder)) return;
  const advice = 'Choose an empty folder or an earlier export.';
  if (!statSync(folder).isDirectory()) throw new Error(`${folder} is a file. ${advice}`);

  const has = (path: string) => existsSync(join(folder, path));
  const isExport = has(RECEIPT) || (has('engine/engine.js') && has('engine/LICENSES.txt'));
  const other = readdirSync(folder).find((name) => !HARMLESS.includes(name));
  if (other && !isExport) throw new Error(`${folder} holds other files, such as ${other}. ${advice}`);
}

/** The name of the project in the folder, if the new one has another. The wrong folder may have been given. */
function otherProject(folder: string, files: Files): string | undefined {
  try {
    const { name } = JSON.parse(readFileSync(join(folder, 'project.json'), 'utf8'));
    return name === JSON.parse(files['project.json'] ?? '').name ? undefined : name;
  } catch {
    return undefined;
  }
}

/** Such as `from stdio to http with auth "key"`. */
function changedSettings(receipt: Receipt, files: Files): string | undefined {
  const [from, to] = [receipt, parseReceipt(files[RECEIPT] ?? '')].map(
    ({ transports, auth }) => `${transports.join(' and ')}${auth ? ` with auth "${auth}"` : ''}`,
  );
  return from === to ? undefined : `from ${from} to ${to}`;
}

function remove(path: string, isInSubfolder: boolean): void {
  rmSync(path);
  if (isInSubfolder && readdirSync(dirname(path)).length === 0) rmdirSync(dirname(path));
}
