import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf } from '#shared/error-message.ts';
import type { Logger } from '../run/log.ts';
import { createFileStore } from './file-store.ts';
import { createPostgresStore, type PostgresPlace } from './postgres-store.ts';
import { EVERY_RECORD } from './store.ts';

const AT_ONCE = 500;

/** Records keep their ids, so a move that was cut short can be run again. A file is kept, under another name. */
export async function moveFiles(
  folder: string,
  collections: string[],
  place: PostgresPlace,
  log: Logger,
): Promise<void> {
  const [files, database] = [createFileStore(folder, log.warn), createPostgresStore(place, log.error)];
  try {
    for (const collection of collections) {
      const records = (await files.list(collection, EVERY_RECORD)).records.reverse();
      let moved = 0;
      for (let from = 0; from < records.length; from += AT_ONCE)
        moved += await database.put(collection, records.slice(from, from + AT_ONCE));
      log.info('Moved', { collection, moved, thereAlready: records.length - moved });

      const file = join(folder, `${collection}.jsonl`);
      await rename(file, `${file}.moved-${Date.now()}`).catch((error: unknown) =>
        log.warn(`${file} could not be renamed: ${messageOf(error)}`),
      );
    }
  } finally {
    await database.close();
  }
}
