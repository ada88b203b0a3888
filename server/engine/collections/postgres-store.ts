import { createPool, TABLE } from './postgres-pool.ts';
import { changedRecord, newRecord } from './records.ts';
import { contentOf, likePattern, type RecordRow, recordOf } from './rows.ts';
import type { CollectionStore, StoredRecord } from './store.ts';

const WITHIN = 'namespace = $1 and collection = $2';
const COLUMNS = 'id, created_at, updated_at, content';

export interface PostgresPlace {
  url: string;
  /** Keeps this server's records apart from those of others in the same database. */
  namespace: string;
}

export interface PostgresStore extends CollectionStore {
  /** Stores records as they are, oldest first, but for ids that are taken. Gives how many it stored. */
  put(collection: string, records: StoredRecord[]): Promise<number>;
  close(): Promise<void>;
}

/** Collections that any number of instances share. */
export function createPostgresStore(
  { url, namespace }: PostgresPlace,
  report: (message: string) => void,
): PostgresStore {
  const { use, close } = createPool(url, report);

  async function put(collection: string, records: StoredRecord[]): Promise<number> {
    const contents = records.map(contentOf);
    const columns = [
      records.map(({ id }) => id),
      records.map(({ createdAt }) => createdAt),
      ...(['updated_at', 'content', 'words'] as const).map((name) => contents.map((each) => each[name])),
    ];
    const insert = `insert into ${TABLE} (namespace, collection, ${COLUMNS}, words)
      select $1, $2, * from unnest($3::text[], $4::text[], $5::text[], $6::text[], $7::text[])
      on conflict do nothing`;
    return (await use((client) => client.query(insert, [namespace, collection, ...columns]))).rowCount ?? 0;
  }

  return {
    put,
    close,
    async add(collection, values) {
      const record = newRecord(values);
      await put(collection, [record]);
      return record;
    },

    list: (collection, { limit, offset, search }) =>
      use(async (client) => {
        const found = `from ${TABLE} where ${WITHIN} and ($3::text is null or words like $3 escape '!')`;
        const given = [namespace, collection, search ? likePattern(search) : null];
        const page = `select ${COLUMNS} ${found} order by position desc limit $4 offset $5`;
        const { rows } = await client.query<RecordRow>(page, [...given, limit, offset]);
        const counted = await client.query<{ count: string }>(`select count(*) ${found}`, given);
        return { records: rows.map(recordOf), total: Number(counted.rows[0]?.count) };
      }),

    async update(collection, id, changes) {
      if (id.includes('\0')) return undefined;
      const key = [namespace, collection, id];
      return use(async (client) => {
        await client.query('begin');
        const locking = `select ${COLUMNS} from ${TABLE} where ${WITHIN} and id = $3 for update`;
        const [row] = (await client.query<RecordRow>(locking, key)).rows;
        const record = row && changedRecord(recordOf(row), changes, new Date().toISOString());
        if (record) {
          const { content, words, updated_at } = contentOf(record);
          const change = `update ${TABLE} set content = $4, words = $5, updated_at = $6 where ${WITHIN} and id = $3`;
          await client.query(change, [...key, content, words, updated_at]);
        }
        await client.query('commit');
        return record;
      });
    },

    async delete(collection, id) {
      if (id.includes('\0')) return false;
      const removal = `delete from ${TABLE} where ${WITHIN} and id = $3`;
      return (await use((client) => client.query(removal, [namespace, collection, id]))).rowCount === 1;
    },
  };
}
