import { messageOf } from '#shared/error-message.ts';
import { isObject, type JsonObject } from '#shared/json.ts';

/** What is wrong with the disk or the database, and what to do about it. */
export interface StorageFault {
  what: string;
  advice: string;
}

const FREE_SPACE = 'Free some space on the disk of STUDIO_DATA_DIR.';
const CHECK_URL = 'Try again soon. If it lasts, check DATABASE_URL.';
const RESTORE = 'Stop the studio, move studio.db away, and put a backup in its place if there is one.';

export const DAMAGED: StorageFault = { what: 'The database is damaged.', advice: RESTORE };
/** Damage inside one value, which the database cannot see. The rest is sound, and may still be written. */
export const GARBLED: StorageFault = {
  what: DAMAGED.what,
  advice: 'Download the projects that still open, and restore the others from a backup.',
};
const AWAY: StorageFault = { what: 'The database is not answering.', advice: CHECK_URL };
const READ_ONLY: StorageFault = {
  what: 'The data folder cannot be written.',
  advice: 'Let this user write to it and to studio.db, or choose another with STUDIO_DATA_DIR.',
};

const FAULTS: [RegExp, StorageFault][] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT|EFBIG)/, { what: 'The disk is full.', advice: FREE_SPACE }],
  // All that SQLite says of a quota, or of a limit on the size of files.
  [/^SQLITE_IOERR_WRITE/, { what: 'The disk is full or failing.', advice: FREE_SPACE }],
  [
    /^SQLITE_READONLY_DBMOVED/,
    {
      what: 'The database was moved or deleted while in use.',
      advice: 'Put it back, or restart the studio.',
    },
  ],
  [/^(SQLITE_READONLY|SQLITE_CANTOPEN|EACCES|EROFS|EPERM)/, READ_ONLY],
  [
    /^(ENOTDIR|EEXIST)/,
    { what: 'The data folder is a file.', advice: 'Choose another with STUDIO_DATA_DIR.' },
  ],
  [/^(SQLITE_CORRUPT|SQLITE_NOTADB)/, DAMAGED],
  [/^SQLITE_BUSY/, { what: 'Another program has locked the database.', advice: 'Close that program.' }],
  [
    /^SQLITE_IOERR/,
    { what: 'The disk could not be read or written.', advice: 'Check the disk of STUDIO_DATA_DIR.' },
  ],
  // PostgreSQL's own codes, then those of its socket.
  [/^53100$/, { what: "The database's disk is full.", advice: 'Free some space on it.' }],
  [/^25006$/, { what: 'The database is read-only.', advice: CHECK_URL }],
  [/^XX00[12]$/, { ...DAMAGED, advice: 'Restore the database of DATABASE_URL from a backup.' }],
  [/^28(000|P01)$/, { what: 'The database refused its user or password.', advice: 'Check DATABASE_URL.' }],
  [
    /^(57P0\d|08\d\d\d|53300|ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENOTFOUND|EAI_AGAIN)$/,
    AWAY,
  ],
];

const SQLITE_KINDS = new Map([
  [5, 'SQLITE_BUSY'],
  [8, 'SQLITE_READONLY'],
  [10, 'SQLITE_IOERR'],
  [11, 'SQLITE_CORRUPT'],
  [14, 'SQLITE_CANTOPEN'],
]);

/** Queries are typed against the migrations, so SQLite says this only if a name in the file has changed. */
const MISSHAPEN = /^(no such (table|column): |table \w+ has no column named )/;

/** The driver gives these no code. */
const LOST =
  /^(Connection terminated|timeout exceeded when trying to connect|Query read timeout|Client has encountered a connection error)/;

/** A fault in words for people, since a tool's result shows an error's message as it is. */
export class StorageError extends Error {
  readonly fault: StorageFault;

  constructor(fault: StorageFault, cause?: unknown) {
    super(fault.what, { cause });
    this.fault = fault;
  }
}

/** The fault, if that is what an error is about. */
export function storageFault(error: unknown): StorageFault | undefined {
  if (error instanceof StorageError) return error.fault;
  if (MISSHAPEN.test(messageOf(error))) return DAMAGED;
  const code = isObject(error) ? codeOf(error) : '';
  return FAULTS.find(([codes]) => codes.test(code))?.[1] ?? (LOST.test(messageOf(error)) ? AWAY : undefined);
}

/** libsql has no name for some of SQLite's finer codes, whose last byte is their kind. */
function codeOf({ code, rawCode }: JsonObject): string {
  const isUnnamed = typeof rawCode === 'number' && !String(code).startsWith('SQLITE_');
  return (isUnnamed && SQLITE_KINDS.get(rawCode % 256)) || String(code);
}

/** Reads a value that the database holds. SQLite does not notice bytes that have changed inside a text. */
export function unlessGarbled<T>(read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw new StorageError(GARBLED, cause);
  }
}

/** `JSON.parse` for such a value. */
export const parseStored: typeof JSON.parse = (text) => unlessGarbled(() => JSON.parse(text));
