import { randomUUID } from 'node:crypto';
import {
  accessSync,
  constants,
  existsSync,
  linkSync,
  mkdirSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { join } from 'node:path';
import Libsql from 'libsql';
import { DAMAGED, StorageError } from './storage-fault.ts';

const SMALLEST_PAGE_BYTES = 512;

/** The file that holds everything durable. */
export function sqliteFile(folder: string): string {
  return join(folder, 'studio.db');
}

/** Opens a folder's database, which is made if there is none. */
export function openSqliteFile(folder: string): Libsql.Database {
  const file = sqliteFile(folder);
  mkdirSync(folder, { recursive: true });
  // The driver's own error for a file that it may not open has no code.
  if (existsSync(file)) accessSync(file, constants.R_OK);
  else create(folder, file);

  // SQLite would take a file that was cut to nothing for a new database.
  if (statSync(file).size < SMALLEST_PAGE_BYTES) throw new StorageError(DAMAGED);
  return new Libsql(file);
}

/** Under another name until it has its first page, so that an empty file always means damage. */
function create(folder: string, file: string): void {
  accessSync(folder, constants.W_OK);
  const draft = `${file}.${randomUUID()}`;
  const database = new Libsql(draft);
  try {
    try {
      database.exec('pragma user_version = 0');
    } finally {
      database.close();
    }
    claim(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** A link, unlike a rename, cannot replace what another process has just made. Not every disk has links. */
function claim(draft: string, file: string): void {
  try {
    linkSync(draft, file);
  } catch {
    if (!existsSync(file)) renameSync(draft, file);
  }
}
