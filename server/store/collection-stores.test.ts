import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { emptyProject } from '#shared/project/parse.ts';
import { createFileStore } from '../engine/collections/file-store.ts';
import { createMemoryStore } from '../engine/collections/memory-store.ts';
import { createPostgresStore } from '../engine/collections/postgres-store.ts';
import { hasPostgres } from '../testing/real-services.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import type { Database } from './database.ts';
import { createProjectStore } from './project-store.ts';
import { createRecordStore } from './record-store.ts';
import { databases, testCluster } from './testing/databases.ts';

const ALL = { limit: 100, offset: 0 };

const cluster = testCluster();
const DATABASES = databases(cluster);

async function storeOfAnExport() {
  const store = createPostgresStore({ url: await (await cluster()).newDatabase(), namespace: 'p' }, vi.fn());
  onTestFinished(store.close);
  return store;
}

async function databaseStores(db: Database, ...ids: string[]) {
  for (const id of ids) await createProjectStore(db).save({ id, revision: 0, project: emptyProject() });
  return ids.map((id) => createRecordStore(db, id));
}

describe.each([
  ['in memory', async () => createMemoryStore()],
  ['in files', async () => createFileStore(scratchFolder(), vi.fn())],
  ...(hasPostgres ? [["in an export's PostgreSQL", storeOfAnExport]] : []),
  ...DATABASES.map(([name, open]) => [
    `in ${name}`,
    async () => (await databaseStores(await open(), 'p'))[0],
  ]),
])('collections %s', (_where, open) => {
  it('lists newest first, in pages, each collection apart', async () => {
    const store = await open();
    for (const n of [1, 2, 3, 4]) await store.add('a', { n });
    await store.add('b', { n: 5 });

    const { records, total } = await store.list('a', { limit: 2, offset: 1 });
    expect([records.map(({ values }) => values.n), total]).toEqual([[3, 2], 4]);
  });

  it('gives back every value as it was', async () => {
    const store = await open();
    const values = { text: 'a\0b \ud800 é😀', done: false, rows: [{ n: -0.5 }] };
    const added = await store.add('a', values);
    expect((await store.list('a', ALL)).records).toEqual([{ ...added, values }]);
  });

  it.each([
    ['ÉCOLE', 1],
    ['100%', 1],
    ['%', 1],
    ['_', 0],
    ['!', 1],
    ['title', 0],
    ['done école', 0],
  ])('finds "%s" in values alone, as plain text in any case', async (search, total) => {
    const store = await open();
    await store.add('a', { title: '100% done', more: [{ place: 'École' }] });
    await store.add('a', { title: '1000 left!' });
    expect((await store.list('a', { ...ALL, search })).total).toBe(total);
  });

  it('merges parallel changes, and removes a value set to null', async () => {
    const store = await open();
    const { id } = await store.add('a', { old: 1 });
    await Promise.all([{ x: 1 }, { y: 2 }, { old: null }].map((changes) => store.update('a', id, changes)));
    expect((await store.list('a', ALL)).records[0].values).toEqual({ x: 1, y: 2 });
  });

  it('changes and deletes a record only by its own id and collection', async () => {
    const store = await open();
    const { id } = await store.add('a', {});
    for (const [collection, other] of [
      ['b', id],
      ['a', `${id}\0x`],
    ]) {
      expect(await store.update(collection, other, {})).toBeUndefined();
      expect(await store.delete(collection, other)).toBe(false);
    }
    expect([await store.delete('a', id), await store.delete('a', id)]).toEqual([true, false]);
  });
});

it.each(DATABASES)("%s keeps one project's records from another", async (_name, open) => {
  const [mine, theirs] = await databaseStores(await open(), 'mine', 'theirs');
  const { id } = await mine.add('a', {});
  expect([await theirs.collections(), await theirs.delete('a', id)]).toEqual([[], false]);
  expect(await mine.collections()).toEqual([{ name: 'a', count: 1 }]);
});
