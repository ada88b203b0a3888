import { describe, expect, it } from 'vitest';
import type { ComponentInfo, Submission } from '#shared/api/types.ts';
import { viewOf } from '#shared/testing/samples.ts';
import { createComponentStore } from './component-store.ts';
import { createComponentTable, createUserTable } from './scratch-tables.ts';
import { databases } from './testing/databases.ts';
import { createUserStore, type UserBounds, type UserStore } from './user-store.ts';

function info(id: string, title = 'Sample'): ComponentInfo {
  return {
    id,
    kind: 'form',
    title,
    userId: 'u',
    uri: `ui://x/${id}`,
    bytes: 1,
    createdAt: '',
    config: viewOf(),
  };
}

const submission = (id: number, note = ''): Submission => ({ kind: 'form-submit', id, receivedAt: 0, note });
const historyIn = async (store: UserStore) => (await store.get('a'))?.submissions.map(({ id }) => id);

describe.each([['memory', undefined], ...databases()])('in %s', (_name, open) => {
  const components = async (bounds) =>
    open ? createComponentTable(await open(), bounds) : createComponentStore(bounds);
  async function storeOf(some: Partial<UserBounds> = {}) {
    const bounds = { maxUsers: 10, maxBytes: 100_000, maxSubmissions: 10, maxHistoryBytes: 10_000, ...some };
    return open ? createUserTable(await open(), bounds) : createUserStore(bounds);
  }

  it('evicts the oldest entry past the count, even if it was just read', async () => {
    const store = await components({ maxCount: 2, maxBytes: 10_000 });
    await store.add('a', info('a'));
    await store.add('b', info('b'));
    expect(await store.get('a')).toEqual(info('a'));
    await store.add('c', info('c'));

    expect(await Promise.all(['a', 'b', 'c'].map(store.get))).toEqual([undefined, info('b'), info('c')]);
  });

  it('evicts the oldest entry past the size, counted in bytes and not characters', async () => {
    const store = await components({ maxCount: 10, maxBytes: 5000 });
    for (const id of ['a', 'b', 'c']) await store.add(id, info(id, 'я'.repeat(1000)));

    expect(await store.count()).toBe(2);
    expect(await store.get('a')).toBeUndefined();
  });

  it('replaces a blob whole and keeps the history, whatever the blob holds', async () => {
    const store = await storeOf();
    await store.replaceBlob('a', { first: 1 });
    await store.addSubmission('a', submission(1));
    expect(await store.get('a')).toEqual({ first: 1, submissions: [submission(1)] });

    await store.replaceBlob('a', { second: 2, submissions: [] });
    expect(await store.get('a')).toEqual({ second: 2, submissions: [submission(1)] });
  });

  it('loses none of the submissions that arrive together', async () => {
    const store = await storeOf();
    await Promise.all([1, 2, 3].map((id) => store.addSubmission('a', submission(id))));

    expect((await historyIn(store))?.sort()).toEqual([1, 2, 3]);
    expect(await store.count()).toEqual({ users: 1, submissions: 3 });
  });

  it.each([
    ['the count', { maxSubmissions: 2 }, [2, 3]],
    ['the size', { maxHistoryBytes: 2500 }, [2, 3]],
    ['a size that even one is over', { maxHistoryBytes: 10 }, [3]],
  ])('keeps the newest submissions past %s', async (_, bounds, kept) => {
    const store = await storeOf(bounds);
    for (const id of [1, 2, 3]) await store.addSubmission('a', submission(id, 'я'.repeat(500)));

    expect(await historyIn(store)).toEqual(kept);
  });

  it('evicts the user who wrote longest ago, even if they were just read', async () => {
    const store = await storeOf({ maxUsers: 2 });
    for (const userId of ['a', 'b', 'a']) await store.replaceBlob(userId, {});
    expect(await store.get('b')).toBeDefined();
    await store.replaceBlob('c', {});

    expect((await Promise.all(['a', 'b', 'c'].map(store.get))).map(Boolean)).toEqual([true, false, true]);
  });

  it("evicts the oldest user when another's history grows past the total size", async () => {
    const store = await storeOf({ maxBytes: 2500 });
    await store.replaceBlob('old', { note: 'x'.repeat(1000) });
    for (const id of [1, 2]) await store.addSubmission('a', submission(id, 'x'.repeat(1000)));

    expect(await store.get('old')).toBeUndefined();
    expect(await historyIn(store)).toEqual([1, 2]);
  });
});
