import { messageOf } from '#shared/error-message.ts';
import { isObject } from '#shared/json.ts';

const AWAY = 'The database is not answering.';

const FAULTS: [RegExp, string][] = [
  [/^(SQLITE_FULL|ENOSPC)/, 'The disk is full.'],
  [/^(SQLITE_READONLY|SQLITE_CANTOPEN|EACCES|EROFS|EPERM)/, 'The data folder cannot be written.'],
  [/^(ENOTDIR|EEXIST)/, 'The data folder is a file.'],
  [/^(SQLITE_CORRUPT|SQLITE_NOTADB)/, 'The database is damaged.'],
  [/^SQLITE_BUSY/, 'Another program has locked the database.'],
  [/^SQLITE_IOERR/, 'The disk could not be read or written.'],
  // PostgreSQL's own codes, then those of its socket.
  [/^53100$/, "The database's disk is full."],
  [/^25006$/, 'The database is read-only.'],
  [/^28(000|P01)$/, 'The database refused its user or password.'],
  [
    /^(57P0\d|08\d\d\d|53300|ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENOTFOUND|EAI_AGAIN)$/,
    AWAY,
  ],
];

/** The driver gives these no code. */
const LOST =
  /^(Connection terminated|timeout exceeded when trying to connect|Query read timeout|Client has encountered a connection error)/;

/** What is wrong with the disk or the database, if that is what an error is about. */
export function storageFault(error: unknown): string | undefined {
  const code = isObject(error) ? String(error.code) : '';
  return FAULTS.find(([codes]) => codes.test(code))?.[1] ?? (LOST.test(messageOf(error)) ? AWAY : undefined);
}
