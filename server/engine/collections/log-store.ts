import { z } from 'zod';
import { changedRecord, newRecord, pageOf } from './records.ts';
import type { CollectionStore, StoredRecord } from './store.ts';

const values = z.record(z.string(), z.unknown());

/** One line of a collection's log. Users keep these files, so a shape here can never be taken away. */
export const entrySchema = z.union([
  z.object({ id: z.string(), createdAt: z.string(), values }),
  z.object({ id: z.string(), updatedAt: z.string(), changes: values }),
  z.object({ id: z.string(), deletedAt: z.string() }),
]);

export type Entry = z.infer<typeof entrySchema>;

/** Everything that has happened to one collection, in order. */
export interface Log {
  append(entry: Entry): Promise<void>;
  /** The entries that no earlier call has given, whoever wrote them. */
  readNew(): Promise<Entry[]>;
}

/** Collections that are replayed from their logs, so that several processes can write to one. */
export function createLogStore(openLog: (collection: string) => Log): CollectionStore {
  const opened = new Map<string, ReturnType<typeof replayed>>();
  function open(collection: string) {
    const found = opened.get(collection) ?? replayed(openLog(collection));
    opened.set(collection, found);
    return found;
  }

  return {
    async add(collection, values) {
      const record = newRecord(values);
      await open(collection).log.append(record);
      return record;
    },
    list: async (collection, query) => pageOf((await open(collection).records()).values(), query),
    async update(collection, id, changes) {
      const { log, records } = open(collection);
      if (!(await records()).has(id)) return undefined;
      await log.append({ id, updatedAt: new Date().toISOString(), changes });
      return (await records()).get(id);
    },
    async delete(collection, id) {
      const { log, records } = open(collection);
      if (!(await records()).has(id)) return false;
      await log.append({ id, deletedAt: new Date().toISOString() });
      return true;
    },
  };
}

function replayed(log: Log) {
  const byId = new Map<string, StoredRecord>();
  let reading: Promise<unknown> = Promise.resolve();

  async function catchUp() {
    for (const entry of await log.readNew()) {
      const record = byId.get(entry.id);
      if ('values' in entry) byId.set(entry.id, entry);
      else if ('deletedAt' in entry) byId.delete(entry.id);
      else if (record) byId.set(entry.id, changedRecord(record, entry.changes, entry.updatedAt));
    }
    return byId;
  }

  // Reads take turns, so that no entry is applied twice or out of order.
  function records() {
    const next = reading.then(catchUp, catchUp);
    reading = next;
    return next;
  }
  return { log, records };
}
