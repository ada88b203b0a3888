import { sql } from 'kysely';
import type { ComponentBounds, ComponentStore } from './component-store.ts';
import type { Database } from './database.ts';
import type { UserBounds, UserStore } from './user-store.ts';

/** Components in the database, within the same bounds as in memory. */
export function createComponentTable(db: Database, { maxCount, maxBytes }: ComponentBounds): ComponentStore {
  return {
    async add(key, info) {
      const row = { key: storable(key), ...sized(info), turn: nextTurn(db, 'components') };
      await db.insertInto('components').values(row).execute();
      await evict(db, 'components', maxCount, maxBytes);
    },
    async get(key) {
      const row = await db
        .selectFrom('components')
        .select('content')
        .where('key', '=', storable(key))
        .executeTakeFirst();
      return row && JSON.parse(row.content);
    },
    count: () => countOf(db, 'components'),
  };
}

/** Users' data in the database, within the same bounds as in memory. */
export function createUserTable(db: Database, bounds: UserBounds): UserStore {
  /** The first statement locks the user's row, so that writes from several instances take turns. */
  async function write(key: string, change: (transaction: Database) => Promise<unknown>) {
    await db.transaction().execute(async (transaction) => {
      const turn = nextTurn(transaction, 'user_data');
      await transaction
        .insertInto('user_data')
        .values({ key, turn, ...sized({}), blob_bytes: 2 })
        .onConflict((old) => old.column('key').doUpdateSet({ turn }))
        .execute();
      await change(transaction);

      const history = transaction
        .selectFrom('submissions')
        .select(sql<number>`coalesce(sum(bytes), 0)`.as('sum'))
        .where('user_key', '=', key);
      await transaction
        .updateTable('user_data')
        .set({ bytes: sql`blob_bytes + ${history}` })
        .where('key', '=', key)
        .execute();
    });
    await evict(db, 'user_data', bounds.maxUsers, bounds.maxBytes);
  }

  const historyOf = (key: string, from = db) => from.selectFrom('submissions').where('user_key', '=', key);

  async function append(transaction: Database, key: string, submission: object) {
    const turn = historyOf(key, transaction).select(sql<number>`coalesce(max(turn), 0) + 1`.as('next'));
    await transaction
      .insertInto('submissions')
      .values({ user_key: key, turn, ...sized(submission) })
      .execute();

    const rows = await historyOf(key, transaction)
      .select(['turn', 'bytes'])
      .orderBy('turn', 'desc')
      .execute();
    let total = 0;
    const firstOut = rows.find(({ bytes }, at) => {
      total += bytes;
      return at > 0 && (at >= bounds.maxSubmissions || total > bounds.maxHistoryBytes);
    });
    if (firstOut)
      await transaction
        .deleteFrom('submissions')
        .where('user_key', '=', key)
        .where('turn', '<=', firstOut.turn)
        .execute();
  }

  return {
    replaceBlob(userKey, blob) {
      const { content, bytes } = sized(blob);
      const key = storable(userKey);
      return write(key, (transaction) =>
        transaction
          .updateTable('user_data')
          .set({ content, blob_bytes: bytes })
          .where('key', '=', key)
          .execute(),
      );
    },
    addSubmission: (userKey, submission) =>
      write(storable(userKey), (transaction) => append(transaction, storable(userKey), submission)),
    async get(userKey) {
      const key = storable(userKey);
      const row = await db
        .selectFrom('user_data')
        .select('content')
        .where('key', '=', key)
        .executeTakeFirst();
      if (!row) return undefined;
      const history = await historyOf(key).select('content').orderBy('turn').execute();
      return { ...JSON.parse(row.content), submissions: history.map(({ content }) => JSON.parse(content)) };
    },
    count: async () => ({
      users: await countOf(db, 'user_data'),
      submissions: await countOf(db, 'submissions'),
    }),
  };
}

type Bounded = 'components' | 'user_data';

/** Drops the oldest rows that are past either bound. */
async function evict(db: Database, table: Bounded, maxCount: number, maxBytes: number): Promise<void> {
  const newestFirst = sql`over (order by turn desc, key)`;
  const ranked = db
    .selectFrom(table)
    .select([
      'key',
      sql<number>`row_number() ${newestFirst}`.as('place'),
      sql<number>`sum(bytes) ${newestFirst}`.as('total'),
    ]);
  const past = db
    .selectFrom(ranked.as('ranked'))
    .select('key')
    .where(({ or, eb }) => or([eb('place', '>', maxCount), eb('total', '>', maxBytes)]));
  await db.deleteFrom(table).where('key', 'in', past).execute();
}

function nextTurn(db: Database, table: Bounded) {
  return db.selectFrom(table).select(sql<number>`coalesce(max(turn), 0) + 1`.as('next'));
}

async function countOf(db: Database, table: Bounded | 'submissions'): Promise<number> {
  return Number(
    (await db.selectFrom(table).select(db.fn.countAll().as('count')).executeTakeFirstOrThrow()).count,
  );
}

function sized(value: object): { content: string; bytes: number } {
  const content = JSON.stringify(value);
  return { content, bytes: Buffer.byteLength(content) };
}

/** A key holds a user's text, and a NUL cannot be stored bare. */
function storable(key: string): string {
  return JSON.stringify(key);
}
