import { accessSync, constants, createReadStream, existsSync } from 'node:fs';
import { mkdir, open } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { isObject } from '#shared/json.ts';
import { diskReason } from '../disk-fault.ts';
import { createLogStore, type Entry, entrySchema, type Log } from './log-store.ts';
import type { CollectionStore } from './store.ts';

const ADVICE = 'Set MCP_DATA_DIR to a folder that can be written, or DATABASE_URL to use PostgreSQL.';
/** As far as its id, since the rest is a user's data. */
const LOGGED_LENGTH = 44;

/** Collections as JSON Lines files in a folder, which is made on the first write. */
export function createFileStore(folder: string, warn: (message: string) => void): CollectionStore {
  return createLogStore((collection) => fileLog(join(folder, `${collection}.jsonl`), warn));
}

/** Why records could not be stored in a folder, if that can be told before the first write. */
export function whyNotWritable(folder: string): string | undefined {
  let nearest = folder;
  while (!existsSync(nearest) && dirname(nearest) !== nearest) nearest = dirname(nearest);
  try {
    accessSync(nearest, constants.W_OK);
    return undefined;
  } catch (cause) {
    return `No record can be stored, because ${folder} cannot be written: ${diskReason(cause)}. ${ADVICE}`;
  }
}

function fileLog(file: string, warn: (message: string) => void): Log {
  let position = 0;

  return {
    async append(entry) {
      try {
        await appendLine(file, JSON.stringify(entry));
      } catch (cause) {
        const message = `Nothing was stored, because ${file} cannot be written: ${diskReason(cause)}. ${ADVICE}`;
        warn(message);
        throw new Error(message, { cause });
      }
    },
    async readNew() {
      const bytes = await readFrom(file, position);
      // What follows the last line end is still being written, unless it is whole already.
      const lastEnd = bytes.lastIndexOf('\n') + 1;
      const end = parseEntry(bytes.toString('utf8', lastEnd)) ? bytes.length : lastEnd;
      position += end;

      const lines = bytes.toString('utf8', 0, end).split('\n');
      const entries = lines.map((line) => (line.trim() ? parseEntry(line) : []));
      const [first, ...more] = lines.filter((_, at) => !entries[at]);
      const skipped = more.length > 0 ? `${more.length + 1} unreadable lines` : 'an unreadable line';
      if (first) warn(`Skipped ${skipped} in ${file}: ${first.slice(0, LOGGED_LENGTH)}`);
      return entries.flatMap((entry) => entry ?? []);
    },
  };
}

/** One appending write, which the system keeps whole beside those of other processes. */
async function appendLine(file: string, line: string): Promise<void> {
  await mkdir(dirname(file), { recursive: true, mode: 0o700 });
  const handle = await open(file, 'a+', 0o600);
  try {
    // A crash can leave half a line, which must not swallow this one.
    const { size } = await handle.stat();
    const last = size > 0 && (await handle.read(Buffer.alloc(1), 0, 1, size - 1)).buffer.toString();
    const bytes = Buffer.from(`${last && last !== '\n' ? '\n' : ''}${line}\n`);

    const { bytesWritten } = await handle.write(bytes);
    // A line that lacks only its end is read as a whole one, so it has been stored.
    if (bytesWritten < bytes.length - 1) throw new Error('the disk is full');
    await handle.datasync();
    if (size === 0) await syncFolder(dirname(file));
  } finally {
    await handle.close();
  }
}

/** A new file outlasts a power cut only once its folder is flushed too. Not every system can do that. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r').catch(() => undefined);
  await handle?.sync().catch(() => {});
  await handle?.close();
}

async function readFrom(file: string, start: number): Promise<Buffer> {
  try {
    return await buffer(createReadStream(file, { start }));
  } catch (error) {
    if (isObject(error) && error.code === 'ENOENT') return Buffer.alloc(0);
    throw new Error(`The records in ${file} cannot be read: ${diskReason(error)}.`, { cause: error });
  }
}

function parseEntry(line: string): Entry | undefined {
  try {
    return entrySchema.parse(JSON.parse(line.trim()));
  } catch {
    return undefined;
  }
}
