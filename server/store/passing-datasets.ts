import { LRUCache } from 'lru-cache';
import { tableOfParts } from '#shared/api/carried-rows.ts';
import type { DataTable } from '#shared/query/data-table.ts';
import { type DatasetStore, NO_ROWS, type Packed } from './dataset-store.ts';

/** Characters of stored text, across workspaces. One larger dataset is still kept, alone. */
const MOST_TEXT = 128_000_000;
const MOST_DATASETS = 1000;

/** Each workspace's datasets, in the memory of one instance, until they are pushed out. */
export function passingDatasets(): (workspace: string) => DatasetStore {
  const held = new LRUCache<string, Packed & { table?: DataTable }>({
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
      put: async (packed) => void held.set(`${workspace} ${packed.about.key}`, { ...packed }),
      about: async (key) => find(key)?.about,
      parts: async (key, kind) => find(key)?.[kind] ?? [],
      sweep: async () => {},
      async table(key) {
        const found = find(key);
        if (!found) throw new Error(NO_ROWS);
        found.table ??= tableOfParts(found.about.columns, found.rows);
        return found.table;
      },
    };
  };
}
