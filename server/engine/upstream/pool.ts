import { PROCESS_LIMITS } from '#shared/limits.ts';
import type { Asker } from '../sources/call.ts';
import type { ServerConnection } from './connect.ts';
import { type Link, type LinkOptions, openLink, type Send, SessionLost } from './link.ts';

const IDLE_MS = 10 * 60_000;
const MOST_LINKS = PROCESS_LIMITS.upstreamServers;

/** The clients of other servers: one for each connection, started by its first request. */
export interface ServerPool {
  /** `connection` is as `Reach.open` gave it. A request that the server may have read is never sent again. */
  send<T>(connection: ServerConnection, request: Send<T>, asker?: Asker): Promise<T>;
  mask: LinkOptions['mask'];
  close(): Promise<void>;
}

interface Entry {
  link: Link;
  requests: number;
  idle?: NodeJS.Timeout;
}

/** A link that ends or lies idle is dropped, and the next request makes a new one. */
export function createPool(options: LinkOptions, idleMs = IDLE_MS): ServerPool {
  /** The least recently used comes first. */
  const entries = new Map<string, Entry>();
  const closing = new Set<Promise<void>>();
  let isClosed = false;

  function drop(key: string, entry: Entry) {
    if (entries.get(key) === entry) entries.delete(key);
    clearTimeout(entry.idle);
    const closed = entry.link.close().finally(() => closing.delete(closed));
    closing.add(closed);
  }

  function add(key: string, connection: ServerConnection): Entry {
    if (entries.size >= MOST_LINKS) {
      const unused = [...entries].find(([, { requests }]) => requests === 0);
      if (!unused) throw new Error(`${MOST_LINKS} other servers are busy. Try again when one has answered.`);
      drop(...unused);
    }
    const entry: Entry = { requests: 0, link: openLink(connection, options, () => drop(key, entry)) };
    return entry;
  }

  async function sendOnce<T>(connection: ServerConnection, request: Send<T>, asker: Asker): Promise<T> {
    if (isClosed) throw new Error('This server is shutting down.');
    asker.signal?.throwIfAborted();

    const key = keyOf(connection);
    const entry = entries.get(key) ?? add(key, connection);
    entries.delete(key);
    entries.set(key, entry);

    clearTimeout(entry.idle);
    entry.requests++;
    try {
      return await entry.link.send(connection.name, request, asker);
    } finally {
      if (--entry.requests === 0 && entries.get(key) === entry)
        entry.idle = setTimeout(drop, idleMs, key, entry).unref();
    }
  }

  return {
    send: (connection, request, asker = {}) =>
      sendOnce(connection, request, asker).catch((error: unknown) => {
        if (error instanceof SessionLost) return sendOnce(connection, request, asker);
        throw error;
      }),

    mask: options.mask,

    async close() {
      isClosed = true;
      for (const [key, entry] of entries) drop(key, entry);
      await Promise.all(closing);
    },
  };
}

/** Renaming a connection, or saving it with its keys in another order, starts no second process. */
function keyOf({ id: _id, name: _name, ...settings }: ServerConnection): string {
  return JSON.stringify(Object.entries(settings).sort(([a], [b]) => a.localeCompare(b)));
}
