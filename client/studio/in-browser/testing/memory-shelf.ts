import type { Shelf } from '../shelf.ts';

/** A shelf that copies what goes in and out, as IndexedDB does. */
export function memoryShelf(): Shelf {
  const kinds = new Map();
  const entries = (kind: string) => kinds.get(kind) ?? kinds.set(kind, new Map()).get(kind);

  return {
    get: async (kind, key) => structuredClone(entries(kind).get(key)),
    all: async (kind) => structuredClone([...entries(kind).values()]),
    async change(kind, key, make) {
      const next = make(structuredClone(entries(kind).get(key)));
      if (next === undefined) entries(kind).delete(key);
      else entries(kind).set(key, structuredClone(next));
      return next;
    },
  };
}
