import { setImmediate as letOthersRun } from 'node:timers/promises';
import { sql } from 'kysely';
import type { StoredDataset } from '#shared/api/datasets.ts';
import type { DataTable } from '#shared/query/data-table.ts';
import type { Database } from './database.ts';
import { parseStored } from './storage-fault.ts';
import { tableCache } from './table-cache.ts';

/** An undo step or a browser's unsaved edits may still name a dataset that no saved project does. */
const UNUSED_DAYS = 30;

export const NO_ROWS = 'This studio does not have the rows of this dataset. Import its file again.';

/** A dataset, cut up for storing. */
export interface Packed {
  about: StoredDataset;
  rows: string[];
  /** The file that it was read from, gzipped, so that it can be read again in another way. */
  file: string[];
}

/** Datasets' rows, apart from the projects that name them. What is under a key never changes. */
export interface DatasetStore {
  put(packed: Packed, onProgress?: (done: number) => void): Promise<void>;
  about(key: string): Promise<StoredDataset | undefined>;
  /** Rejects if there is no such key. */
  table(key: string): Promise<DataTable>;
  parts(key: string, kind: 'rows' | 'file'): Promise<string[]>;
  /** Removes those that no project or version has named for a long time. */
  sweep(now: Date): Promise<void>;
}

/** Datasets in the database. */
export function createDatasetStore(db: Database): DatasetStore {
  const tables = tableCache();

  async function about(key: string): Promise<StoredDataset | undefined> {
    const row = await db.selectFrom('datasets').select('about').where('key', '=', key).executeTakeFirst();
    return row?.about ? parseStored(row.about) : undefined;
  }

  async function* eachPart(key: string, kind: 'rows' | 'file') {
    const ofKey = db
      .selectFrom('dataset_parts')
      .select('content')
      .where('key', '=', key)
      .where('kind', '=', kind);
    for (let part = 0; ; part++) {
      const row = await ofKey.where('part', '=', part).executeTakeFirst();
      if (!row) return;
      yield row.content;
      await letOthersRun();
    }
  }

  async function find(key: string) {
    const found = await about(key);
    if (!found) throw new Error(NO_ROWS);
    return { about: found, parts: eachPart(key, 'rows') };
  }

  return {
    about,
    table: (key) => tables(key, () => find(key)),

    async parts(key, kind) {
      const parts: string[] = [];
      for await (const part of eachPart(key, kind)) parts.push(part);
      return parts;
    },

    async put(packed, onProgress) {
      const { key } = packed.about;
      const used_at = new Date().toISOString();
      await db
        .insertInto('datasets')
        .values({ key, used_at })
        .onConflict((old) => old.column('key').doUpdateSet({ used_at }))
        .execute();
      if (await about(key)) return;

      // `about` is written last, so a crash leaves nothing that looks complete.
      const parts = (['rows', 'file'] as const).flatMap((kind) =>
        packed[kind].map((content, part) => ({ key, kind, part, content })),
      );
      for (const [done, part] of parts.entries()) {
        await db
          .insertInto('dataset_parts')
          .values(part)
          .onConflict((old) => old.doNothing())
          .execute();
        onProgress?.((done + 1) / parts.length);
        await letOthersRun();
      }
      await db
        .updateTable('datasets')
        .set({ about: JSON.stringify(packed.about) })
        .where('key', '=', key)
        .execute();
    },

    async sweep(now) {
      const naming = (table: 'projects' | 'versions') =>
        db.selectFrom(table).select('id').where(sql<boolean>`document like '%' || datasets.key || '%'`);
      const used = db.updateTable('datasets').set({ used_at: now.toISOString() });
      await used
        .where(({ or, exists }) => or([exists(naming('projects')), exists(naming('versions'))]))
        .execute();

      const longAgo = new Date(now.getTime() - UNUSED_DAYS * 86_400_000).toISOString();
      await db.deleteFrom('datasets').where('used_at', '<', longAgo).execute();
    },
  };
}
