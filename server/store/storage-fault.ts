import { isObject } from '#shared/json.ts';

const FAULTS: [RegExp, string][] = [
  [/^(SQLITE_FULL|ENOSPC)/, 'The disk is full.'],
  [/^(SQLITE_READONLY|SQLITE_CANTOPEN|EACCES|EROFS|EPERM)/, 'The data folder cannot be written.'],
  [/^(ENOTDIR|EEXIST)/, 'The data folder is a file.'],
  [/^(SQLITE_CORRUPT|SQLITE_NOTADB)/, 'The database is damaged.'],
  [/^SQLITE_BUSY/, 'Another program has locked the database.'],
  [/^SQLITE_IOERR/, 'The disk could not be read or written.'],
];

/** What is wrong with the disk or the database, if that is what an error is about. */
export function storageFault(error: unknown): string | undefined {
  const code = isObject(error) ? String(error.code) : '';
  return FAULTS.find(([codes]) => codes.test(code))?.[1];
}
