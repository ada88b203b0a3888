import { randomUUID } from 'node:crypto';
import { type JsonObject, toText } from '#shared/json.ts';
import type { ListQuery, StoredRecord } from './store.ts';

/** A record as it is first stored. */
export function newRecord(values: JsonObject): StoredRecord {
  return { id: randomUUID(), createdAt: new Date().toISOString(), values };
}

/** A record with changes merged in. Null removes a value. */
export function changedRecord(record: StoredRecord, changes: JsonObject, updatedAt: string): StoredRecord {
  const kept = Object.entries({ ...record.values, ...changes }).filter(([name]) => changes[name] !== null);
  return { ...record, updatedAt, values: Object.fromEntries(kept) };
}

/** One page of records that are given oldest first. */
export function pageOf(
  all: Iterable<StoredRecord>,
  { limit, offset, search }: ListQuery,
): { records: StoredRecord[]; total: number } {
  const found = [...all].filter((record) => !search || mentions(record.values, search.toLowerCase()));
  return { records: found.reverse().slice(offset, offset + limit), total: found.length };
}

function mentions(value: unknown, text: string): boolean {
  if (typeof value === 'object' && value !== null)
    return Object.values(value).some((each) => mentions(each, text));
  return toText(value).toLowerCase().includes(text);
}
