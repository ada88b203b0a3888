import { createLogStore, type Entry } from './log-store.ts';
import type { CollectionStore } from './store.ts';

/** Collections that last as long as the store does. */
export function createMemoryStore(): CollectionStore {
  return createLogStore(() => {
    const unread: Entry[] = [];
    return {
      append: async (entry) => void unread.push(entry),
      readNew: async () => unread.splice(0),
    };
  });
}
