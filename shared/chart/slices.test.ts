import { expect, test } from 'vitest';
import { toSlices } from './slices.ts';

const slicesOf = (values: (number | null)[]) =>
  toSlices([...'abcdefghijklmnop'].slice(0, values.length), values);

test('shares are of the positive values, and what has no slice is named', () => {
  const { slices, notes } = slicesOf([3, -2, 0, null, 1]);
  expect(slices.map(({ share }) => share)).toEqual([0.75, 0.25]);
  expect(notes).toEqual([
    'Left out, as a pie cannot show negative values: “b”.',
    'Zero or missing: “c”, “d”.',
  ]);
});

test('each of twelve values keeps its slice, however small', () => {
  expect(slicesOf([...Array(10).fill(100), 1, 1]).slices).toHaveLength(12);
});

test('beyond twelve, the smallest share one slice', () => {
  const { slices } = slicesOf([5, 6, ...Array(11).fill(10)]);
  expect(slices).toHaveLength(12);
  expect(slices.at(-1)).toMatchObject({ label: '2 others', value: 11 });
});
