import { sql } from 'kysely';
import type { CollectionSummary } from '#shared/api/projects.ts';
import { changedRecord, newRecord } from '../engine/collections/records.ts';
import { contentOf, likePattern, type RecordRow, recordOf } from '../engine/collections/rows.ts';
import type { CollectionStore } from '../engine/collections/store.ts';
import type { Database } from './database.ts';
import { unlessGarbled } from './storage-fault.ts';

const RECORD_ID = /^[\w-]+$/;

const storedRecord = (row: RecordRow) => unlessGarbled(() => recordOf(row));

/** One project's collections. */
export interface RecordStore extends CollectionStore {
  /** Those that hold records, whether or not a tool still names them. */
  collections(): Promise<CollectionSummary[]>;
}

/** The records of one project, in the database. */
export function createRecordStore(db: Database, projectId: string): RecordStore {
  const within = (collection: string) =>
    db.selectFrom('records').where('project_id', '=', projectId).where('collection', '=', collection);

  return {
    async collections() {
      const rows = await db
        .selectFrom('records')
        .select(['collection', db.fn.countAll().as('count')])
        .where('project_id', '=', projectId)
        .groupBy('collection')
        .orderBy('collection')
        .execute();
      return rows.map(({ collection, count }) => ({ name: collection, count: Number(count) }));
    },

    async add(collection, values) {
      const record = newRecord(values);
      const position = within(collection).select(sql<number>`coalesce(max(position), 0) + 1`.as('next'));
      const place = { project_id: projectId, collection, position };
      await db
        .insertInto('records')
        .values({ ...place, id: record.id, created_at: record.createdAt, ...contentOf(record) })
        .execute();
      return record;
    },

    async list(collection, { limit, offset, search }) {
      const pattern = likePattern(search ?? '');
      const found = within(collection).$if(Boolean(search), (all) =>
        all.where(sql<boolean>`words like ${pattern} escape '!'`),
      );
      const rows = await found
        .selectAll()
        .orderBy('position', 'desc')
        .orderBy('id')
        .limit(limit)
        .offset(offset)
        .execute();
      const { total } = await found.select(db.fn.countAll().as('total')).executeTakeFirstOrThrow();
      return { records: rows.map(storedRecord), total: Number(total) };
    },

    async update(collection, id, changes) {
      if (!RECORD_ID.test(id)) return undefined;
      return db.transaction().execute(async (transaction) => {
        // A write that changes nothing locks the row in either database, so that parallel changes take turns.
        const { numUpdatedRows } = await transaction
          .updateTable('records')
          .set({ collection })
          .where('project_id', '=', projectId)
          .where('collection', '=', collection)
          .where('id', '=', id)
          .executeTakeFirst();
        if (numUpdatedRows === 0n) return undefined;

        // Not with `returning`, whose text would not be read safely from a damaged SQLite file.
        const row = await transaction
          .selectFrom('records')
          .selectAll()
          .where('id', '=', id)
          .executeTakeFirstOrThrow();
        const record = changedRecord(storedRecord(row), changes, new Date().toISOString());
        await transaction.updateTable('records').set(contentOf(record)).where('id', '=', id).execute();
        return record;
      });
    },

    async delete(collection, id) {
      if (!RECORD_ID.test(id)) return false;
      const { numDeletedRows } = await db
        .deleteFrom('records')
        .where('project_id', '=', projectId)
        .where('collection', '=', collection)
        .where('id', '=', id)
        .executeTakeFirst();
      return numDeletedRows > 0;
    },
  };
}
