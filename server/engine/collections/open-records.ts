import { existsSync, readdirSync } from 'node:fs';
import type { Project } from '#shared/project/schema.ts';
import { serverName } from '#shared/text/names.ts';
import { loadPart } from '../run/load-part.ts';
import type { Logger } from '../run/log.ts';
import { createUnderWay } from '../run/under-way.ts';
import { createFileStore, whyNotWritable } from './file-store.ts';
import type { CollectionStore } from './store.ts';

/** How long writes under way get once the calls have had their time. */
const FLUSH_MS = 3000;

export interface RecordsOptions {
  project: Project;
  env: NodeJS.ProcessEnv;
  log: Logger;
  /** Where the files are. Absent where no disk lasts. */
  folder?: string;
}

export interface Records {
  collections: CollectionStore;
  /** Where they are, in words that hold no secret. */
  place: string;
  /** Waits for the writes under way. */
  close(): Promise<void>;
}

/** Whether a project keeps any records. */
export function hasCollections({ tools }: Project): boolean {
  return tools.some(({ source }) => source.type === 'collection');
}

/** A running server's collections: in PostgreSQL if `DATABASE_URL` is set, and else in files. */
export async function openRecords(options: RecordsOptions): Promise<Records> {
  const { project, log, folder } = options;
  const database = hasCollections(project) ? databaseOf(options) : undefined;
  if (database) {
    const { createPostgresStore } = await loadPart('PostgreSQL', import('./postgres-store.ts'));
    if (folder && collectionsIn(folder).length > 0)
      log.warn(
        `The records in ${folder} are not served, since DATABASE_URL is set. --move-records moves them.`,
      );
    return flushing(createPostgresStore(database, log.error), `PostgreSQL, as "${database.namespace}"`);
  }
  if (folder) {
    const warning = hasCollections(project) && whyNotWritable(folder);
    if (warning) log.warn(warning);
    return flushing(createFileStore(folder, log.warn), folder);
  }

  const message =
    'Missing environment variable: DATABASE_URL. No disk lasts here, so records need PostgreSQL.';
  if (hasCollections(project)) log.error(message, { missing: ['DATABASE_URL'] });
  const refuse = () => Promise.reject(new Error(message));
  return flushing({ add: refuse, list: refuse, update: refuse, delete: refuse }, 'nowhere');
}

/** `--move-records`: puts the records of the files into PostgreSQL, and says what it did. */
export async function moveRecords(options: Required<RecordsOptions>): Promise<void> {
  const { project, folder, log } = options;
  if (!hasCollections(project)) throw new Error('This project has no collections.');
  const database = databaseOf(options);
  if (!database)
    throw new Error('Set DATABASE_URL to the PostgreSQL database that the records should move to.');

  const { moveFiles } = await loadPart('PostgreSQL', import('./move-to-postgres.ts'));
  const collections = collectionsIn(folder);
  if (collections.length === 0) log.info(`There are no records in ${folder}.`);
  await moveFiles(folder, collections, database, log);
}

function databaseOf({ project, env }: RecordsOptions): { url: string; namespace: string } | undefined {
  const [url, store] = [env.DATABASE_URL?.trim(), env.MCP_STORE?.trim()];
  if (store && store !== 'files') throw new Error(`MCP_STORE can only be "files", but it is "${store}".`);
  if (!url || store) return undefined;
  if (!/^postgres(ql)?:\/\//i.test(url))
    throw new Error(
      'DATABASE_URL must start with postgres://. If it is meant for your handlers, set MCP_STORE=files.',
    );
  return { url, namespace: env.MCP_DATABASE_NAMESPACE?.trim() || serverName(project.name) };
}

function collectionsIn(folder: string): string[] {
  const files = existsSync(folder) ? readdirSync(folder) : [];
  return files.flatMap((file) => /^([a-z0-9_-]+)\.jsonl$/.exec(file)?.[1] ?? []);
}

/** A handler need not wait for its write, so writes are counted apart from calls. */
function flushing(store: CollectionStore & { close?(): Promise<void> }, place: string): Records {
  const writes = createUnderWay();
  const counted = <T>(write: Promise<T>) => write.finally(writes.begin());
  return {
    place,
    collections: {
      list: store.list,
      add: (...args) => counted(store.add(...args)),
      update: (...args) => counted(store.update(...args)),
      delete: (...args) => counted(store.delete(...args)),
    },
    async close() {
      await writes.ended(FLUSH_MS);
      if (writes.count() === 0) void store.close?.();
    },
  };
}
