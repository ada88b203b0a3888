import { join } from 'node:path';
import { isObject } from '#shared/json.ts';
import type { Project } from '#shared/project/schema.ts';
import { createFileStore } from '../engine/collections/file-store.ts';
import { createMemoryStore } from '../engine/collections/memory-store.ts';
import type { CollectionStore } from '../engine/collections/store.ts';
import type { ProjectOptions, RecordStore } from './public-types.ts';
import { pathOf } from './read-project.ts';

const METHODS = ['add', 'list', 'update', 'delete'] as const;
const CHOICES = `{ folder }, "memory", or a store with the methods ${METHODS.join(', ')}`;

/** The store that the `records` option names. `home` is the folder of the project's file. */
export function openRecords(
  records: ProjectOptions['records'],
  project: Project,
  home?: string,
): CollectionStore {
  if (records === undefined) return usualStore(project, home);
  if (records === 'memory') return createMemoryStore();

  if (isStore(records)) return records;
  if (records?.folder) return createFileStore(pathOf(records.folder), console.error);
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
