import { LRUCache } from 'lru-cache';
import type { ComponentInfo } from '#shared/api/types.ts';
import { textBytes } from '../engine/memory-size.ts';

/** What was generated lately. Past either bound, the oldest entry goes. */
export interface ComponentStore {
  add(id: string, info: ComponentInfo): Promise<void>;
  get(id: string): Promise<ComponentInfo | undefined>;
  count(): Promise<number>;
}

export interface ComponentBounds {
  maxCount: number;
  maxBytes: number;
}

/** Keeps entries in memory as JSON text, whose size is known, unlike that of parsed objects. */
export function createComponentStore({ maxCount, maxBytes }: ComponentBounds): ComponentStore {
  const entries = new LRUCache<string, string>({
    max: maxCount,
    maxSize: maxBytes,
    sizeCalculation: textBytes,
  });

  return {
    async add(id, info) {
      entries.set(id, JSON.stringify(info));
    },
    async get(id) {
      // Peeking keeps the order of writing, so that reading an entry does not make it newer.
      const json = entries.peek(id);
      return json === undefined ? undefined : JSON.parse(json);
    },
    async count() {
      return entries.size;
    },
  };
}
