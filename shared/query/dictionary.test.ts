import { expect, test } from 'vitest';
import { dictionaryOf } from './dictionary.ts';

test.each([
  [256, 1],
  [257, 2],
  [65_536, 2],
  [65_537, 4],
])('%i different values come back from codes of %i bytes', (count, bytes) => {
  const cells = Array.from({ length: count + 5 }, (_, row) => row % count);
  const { values, codes } = dictionaryOf(cells);
  expect(codes.BYTES_PER_ELEMENT).toBe(bytes);
  expect(cells.findIndex((cell, row) => values[codes[row] ?? 0] !== cell)).toBe(-1);
});
