import { join } from 'node:path';
import { asObject, isObject } from '#shared/json.ts';
import type { Project } from '#shared/project/schema.ts';
import { serverName } from '#shared/text/names.ts';
import { createFileStore } from '../engine/collections/file-store.ts';
import { createMemoryStore } from '../engine/collections/memory-store.ts';
import type { CollectionStore } from '../engine/collections/store.ts';
import type { ProjectOptions, RecordStore } from './public-types.ts';
import { pathOf } from './read-project.ts';

const METHODS = ['add', 'list', 'update', 'delete'] as const;
const CHOICES = `{ folder }, { databaseUrl }, "memory", or a store with the methods ${METHODS.join(', ')}`;

/** `close` is apart from the store, since one that the user has opened is theirs to close. */
interface Records {
  store: CollectionStore;
  close?(): Promise<void>;
}

/** The store that the `records` option names. `home` is the folder of the project's file. */
export async function openRecords(
  records: ProjectOptions['records'],
  project: Project,
  home?: string,
): Promise<Records> {
  if (records === undefined) return { store: usualStore(project, home) };
  if (records === 'memory') return { store: createMemoryStore() };
  if (isStore(records)) return { store: records };

  const place = asObject(records);
  if ('databaseUrl' in place) return inDatabase(place.databaseUrl, project);
  if ((typeof place.folder === 'string' && place.folder) || place.folder instanceof URL)
    return { store: createFileStore(pathOf(place.folder), console.error) };
  throw new Error(`records: expected ${CHOICES}.`);
}

function isStore(records: unknown): records is RecordStore {
  return isObject(records) && METHODS.every((name) => typeof records[name] === 'function');
}

function usualStore({ name, tools }: Project, home?: string): CollectionStore {
  if (home) return createFileStore(join(home, 'data'), console.error);
  // Memory would lose submissions without anyone having chosen that.
  if (tools.some(({ source }) => source.type === 'collection'))
    throw new Error(
      `"${name}" keeps records, and has no file to keep them beside. Set records to ${CHOICES}.`,
    );
  return createMemoryStore();
}

/** Under the name that the project's export has there, so that the two can share records. */
async function inDatabase(url: unknown, { name }: Project): Promise<Records> {
  if (typeof url !== 'string' || !/^postgres(ql)?:\/\//i.test(url))
    throw new Error('records: databaseUrl must start with postgres://.');

  const { createPostgresStore } = await import('../engine/collections/postgres-store.ts');
  const store = createPostgresStore({ url, namespace: serverName(name) }, console.error);
  return { store, close: store.close };
}
