import type { StoredDataset } from '#shared/api/datasets.ts';
import type { SavedProject, Version } from '#shared/api/projects.ts';
import type { Turn } from '#shared/api/turns.ts';
import type { Submission } from '#shared/api/types.ts';
import { messageOf } from '#shared/error-message.ts';
import { ApiError } from '../backend/request.ts';

const DATABASE = 'mcp-ui-studio';

/** What this browser keeps for a studio that has no database, by kind. */
export interface Kept {
  /** These three are under the project's id. */
  projects: SavedProject & { deletedAt?: string };
  versions: Version[];
  turns: Turn[];
  /** These two are under the dataset's key, apart, so that looking through datasets reads no rows. */
  datasets: { about: StoredDataset; usedAt: number };
  contents: { packed: string; file?: ArrayBuffer };
  /** Under the `userId`. */
  submissions: Submission[];
}

const KINDS: (keyof Kept)[] = ['projects', 'versions', 'turns', 'datasets', 'contents', 'submissions'];

export interface Shelf {
  get<Kind extends keyof Kept>(kind: Kind, key: string): Promise<Kept[Kind] | undefined>;
  all<Kind extends keyof Kept>(kind: Kind): Promise<Kept[Kind][]>;
  /** One step, which no other tab can come between. Undefined removes the entry, and a throw changes nothing. */
  change<Kind extends keyof Kept, Next extends Kept[Kind] | undefined>(
    kind: Kind,
    key: string,
    make: (old: Kept[Kind] | undefined) => Next,
  ): Promise<Next>;
}

/** The shelf in IndexedDB. Its failures are `ApiError`s. */
export function browserShelf(): Shelf {
  // A connection for each step, since a browser may close one that is kept.
  async function within<T>(
    kind: keyof Kept,
    mode: IDBTransactionMode,
    use: (store: IDBObjectStore) => Promise<T>,
  ) {
    const database = await open().catch(refuse);
    try {
      const transaction = database.transaction(kind, mode, { durability: 'strict' });
      const [result] = await Promise.all([use(transaction.objectStore(kind)), committed(transaction)]);
      return result;
    } catch (error) {
      return refuse(error);
    } finally {
      database.close();
    }
  }

  return {
    get: (kind, key) => within(kind, 'readonly', (store) => resultOf(store.get(key))),
    all: (kind) => within(kind, 'readonly', (store) => resultOf(store.getAll())),
    change: (kind, key, make) =>
      within(kind, 'readwrite', async (store) => {
        const next = make(await resultOf(store.get(key)));
        if (next === undefined) store.delete(key);
        else store.put(next, key);
        return next;
      }),
  };
}

async function open(): Promise<IDBDatabase> {
  const opening = indexedDB.open(DATABASE, 1);
  opening.onupgradeneeded = () => {
    for (const kind of KINDS) opening.result.createObjectStore(kind);
  };
  return resultOf(opening);
}

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

function committed(transaction: IDBTransaction): Promise<unknown> {
  return new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
}

function refuse(error: unknown): never {
  if (error instanceof ApiError) throw error;
  const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
  throw isFull
    ? new ApiError(
        'This browser’s storage is full.',
        507,
        'Download some projects, and delete them for good.',
      )
    : new ApiError(
        `This browser’s storage cannot be used: ${messageOf(error)}`,
        507,
        'Allow this site to keep data, or leave private browsing. Export still works.',
      );
}
