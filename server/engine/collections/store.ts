import type { JsonObject } from '#shared/json.ts';

export interface StoredRecord {
  id: string;
  createdAt: string;
  updatedAt?: string;
  values: JsonObject;
}

export interface ListQuery {
  limit: number;
  offset: number;
  /** Keeps the records with a value that contains this text, in any case. */
  search?: string;
}

export const EVERY_RECORD: ListQuery = { limit: Number.MAX_SAFE_INTEGER, offset: 0 };

/** Durable records, by collection. A write that has resolved survives a crash. */
export interface CollectionStore {
  add(collection: string, values: JsonObject): Promise<StoredRecord>;
  /** Newest first. `total` counts all that match. */
  list(collection: string, query: ListQuery): Promise<{ records: StoredRecord[]; total: number }>;
  /** Merges changes in, where null removes a value. Gives undefined if no record has the id. */
  update(collection: string, id: string, changes: JsonObject): Promise<StoredRecord | undefined>;
  /** Gives false if no record has the id. */
  delete(collection: string, id: string): Promise<boolean>;
}
