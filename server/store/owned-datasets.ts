import { LRUCache } from 'lru-cache';
import type { Database } from './database.ts';
import { type DatasetStore, NO_ROWS } from './dataset-store.ts';

/** One workspace's part of the datasets. Equal files are stored once, but knowing a key is not enough to read one. */
export function ownedDatasets(db: Database, all: DatasetStore, workspace: string): DatasetStore {
  const known = new LRUCache<string, true>({ max: 100 });

  async function owns(key: string): Promise<boolean> {
    const row = db
      .selectFrom('dataset_owners')
      .select('key')
      .where('workspace', '=', workspace)
      .where('key', '=', key);
    if (!known.has(key) && !(await row.executeTakeFirst())) return false;
    known.set(key, true);
    return true;
  }

  return {
    sweep: all.sweep,
    about: async (key) => ((await owns(key)) ? all.about(key) : undefined),
    parts: async (key, kind) => ((await owns(key)) ? all.parts(key, kind) : []),
    async table(key) {
      if (await owns(key)) return all.table(key);
      throw new Error(NO_ROWS);
    },
    async put(packed, onProgress) {
      await all.put(packed, onProgress);
      const row = { workspace, key: packed.about.key };
      await db
        .insertInto('dataset_owners')
        .values(row)
        .onConflict((old) => old.doNothing())
        .execute();
    },
  };
}
