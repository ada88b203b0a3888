import { expect, test } from 'vitest';
import type { StoredDataset } from '#shared/api/datasets.ts';
import { tableCache } from './table-cache.ts';

test('keeps small tables, and lets them go before it reads a large one', async () => {
  const cache = tableCache();
  const loads: string[] = [];
  const get = (key: string, length: number, parts: Iterable<string>) =>
    cache(key, async () => {
      loads.push(key);
      const about: StoredDataset = { key, length, firstRows: [], columns: [{ name: 'a', type: 'number' }] };
      return { about, parts };
    });
  const small = () => get('small', 2, ['[[1]]', '[[2]]']);

  expect((await small()).cells).toEqual([[1, 2]]);
  await small();
  // It fails before it is counted, so only making room can have dropped the other.
  await expect(get('large', 6_300_000, ['damaged'])).rejects.toThrow();
  await small();
  expect(loads).toEqual(['small', 'large', 'small']);
});
