import { randomUUID } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { PROCESS_LIMITS } from '#shared/limits.ts';
import { type DatasetStore, NO_ROWS, type Packed } from './dataset-store.ts';
import { tableCache } from './table-cache.ts';

/** Characters of stored text, across workspaces. One larger dataset is still kept, alone. */
const MOST_TEXT = PROCESS_LIMITS.carriedBytes;
const MOST_DATASETS = 1000;

/** Each workspace's datasets, in the memory of one instance, until they are pushed out. */
export function passingDatasets(): (workspace: string) => DatasetStore {
  const tables = tableCache();
  const held = new LRUCache<string, Packed & { id: string }>({
    max: MOST_DATASETS,
    maxSize: MOST_TEXT,
    sizeCalculation: ({ rows, file }) =>
      Math.min(
        MOST_TEXT,
        [...rows, ...file].reduce((sum, part) => sum + part.length, 1),
      ),
  });

  return (workspace) => {
    const find = (key: string) => held.get(`${workspace} ${key}`);
    return {
      put: async (packed) =>
        void held.set(`${workspace} ${packed.about.key}`, { ...packed, id: randomUUID() }),
      about: async (key) => find(key)?.about,
      parts: async (key, kind) => find(key)?.[kind] ?? [],
      sweep: async () => {},
      async table(key) {
        const found = find(key);
        if (!found) throw new Error(NO_ROWS);
        // A request names the key of what it carries, so one key may stand for other rows later.
        return tables(found.id, async () => ({ about: found.about, parts: found.rows }));
      },
    };
  };
}
