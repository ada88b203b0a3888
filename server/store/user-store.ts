import { LRUCache } from 'lru-cache';
import type { Submission, UserData } from '#shared/api/types.ts';
import type { JsonObject } from '#shared/json.ts';
import { textBytes } from '../engine/memory-size.ts';

/** Each user's blob and history. Past a bound, the oldest submission or the longest idle user goes. */
export interface UserStore {
  replaceBlob(userId: string, blob: JsonObject): Promise<void>;
  addSubmission(userId: string, submission: Submission): Promise<void>;
  get(userId: string): Promise<UserData | undefined>;
  count(): Promise<{ users: number; submissions: number }>;
}

export interface UserBounds {
  maxUsers: number;
  maxBytes: number;
  maxSubmissions: number;
  /** For one user's history. It is well under `maxBytes`, so that one user cannot push out the rest. */
  maxHistoryBytes: number;
}

/** JSON text, whose size is known, unlike that of parsed objects. */
interface Stored {
  json: string;
  bytes: number;
}

interface Entry {
  blob: Stored;
  history: Stored[];
}

/** Keeps users' data in memory. */
export function createUserStore(bounds: UserBounds): UserStore {
  const users = new LRUCache<string, Entry>({
    max: bounds.maxUsers,
    maxSize: bounds.maxBytes,
    sizeCalculation: ({ blob, history }) => blob.bytes + totalBytes(history),
  });
  const entryOf = (userId: string): Entry => users.peek(userId) ?? { blob: toStored({}), history: [] };

  return {
    async replaceBlob(userId, blob) {
      users.set(userId, { ...entryOf(userId), blob: toStored(blob) });
    },
    async addSubmission(userId, submission) {
      const { blob, history } = entryOf(userId);
      users.set(userId, { blob, history: newest([...history, toStored(submission)], bounds) });
    },
    async get(userId) {
      // Peeking keeps the order of writing, so that reading an entry does not make it newer.
      const entry = users.peek(userId);
      if (!entry) return undefined;
      return {
        ...JSON.parse(entry.blob.json),
        submissions: entry.history.map(({ json }) => JSON.parse(json)),
      };
    },
    async count() {
      const submissions = [...users.values()].reduce((sum, { history }) => sum + history.length, 0);
      return { users: users.size, submissions };
    },
  };
}

/** The end of a history that fits the bounds, and always its last entry. */
function newest(history: Stored[], { maxSubmissions, maxHistoryBytes }: UserBounds): Stored[] {
  const kept = history.slice(-maxSubmissions);
  let bytes = totalBytes(kept);
  while (bytes > maxHistoryBytes && kept.length > 1) bytes -= kept.shift()?.bytes ?? 0;
  return kept;
}

function toStored(value: JsonObject): Stored {
  const json = JSON.stringify(value);
  return { json, bytes: textBytes(json) };
}

function totalBytes(items: Stored[]): number {
  return items.reduce((sum, { bytes }) => sum + bytes, 0);
}
