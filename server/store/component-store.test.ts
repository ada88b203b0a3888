import { expect, it } from 'vitest';
import type { ComponentInfo } from '#shared/api/types.ts';
import { viewOf } from '#shared/testing/samples.ts';
import { createComponentStore } from './component-store.ts';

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

it('evicts the oldest entry past the count, even if it was just read', async () => {
  const store = createComponentStore({ maxCount: 2, maxBytes: 10_000 });
  await store.add(info('a'));
  await store.add(info('b'));
  expect(await store.get('a')).toEqual(info('a'));
  await store.add(info('c'));

  expect(await Promise.all(['a', 'b', 'c'].map(store.get))).toEqual([undefined, info('b'), info('c')]);
});

it('evicts the oldest entry past the size, counted in bytes and not characters', async () => {
  const store = createComponentStore({ maxCount: 10, maxBytes: 5000 });
  for (const id of ['a', 'b', 'c']) await store.add(info(id, 'é'.repeat(1000)));

  expect(await store.count()).toBe(2);
  expect(await store.get('a')).toBeUndefined();
});
