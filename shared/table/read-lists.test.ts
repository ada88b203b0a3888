import { expect, test } from 'vitest';
import { listsOfCells, readLists, writeLists } from './read-lists.ts';

const valuesOf = (values: string) => readLists({ values, labels: 'a, b, c' }).pairs.map(({ value }) => value);

test('keeps negatives and zeros, and takes an empty slot as a gap', () => {
  expect(valuesOf('-1.5, 0, n/a')).toEqual([-1.5, 0, null]);
  expect(valuesOf('1, , 3')).toEqual([1, null, 3]);
  expect(valuesOf('1,5; 2; 1.200,5')).toEqual([1.5, 2, 1200.5]);
});

test('unequal counts are named, and all that was typed is still paired', () => {
  const read = readLists({ values: '1, 2', labels: 'a' });
  expect(read.mismatch).toBe('2 values but 1 label.');
  expect(read.pairs).toEqual([
    { label: 'a', value: 1 },
    { label: '', value: 2 },
  ]);
});

test('a last comma is a gap only where a label waits for it', () => {
  expect(readLists({ values: '1, 2,', labels: 'a, b' }).pairs).toHaveLength(2);
  expect(readLists({ values: '1, 2,', labels: 'a, b, c' }).mismatch).toBeUndefined();
});

test.each([
  ['1, 12x', 'Value 2, “12x”, is not a number.'],
  ['$1, €2', 'Value 2, “€2”, is not in USD like the others.'],
  ['5%, 7', 'Value 2, “7”, is not in % like the others.'],
])('names the bad value in %s', (values, message) =>
  expect(readLists({ values, labels: 'a, b' }).badValue).toBe(message),
);

test('two bare columns become lists, and a table with a header does not', () => {
  expect(listsOfCells('Jan\t$1,200\nFeb\t$30\n')).toEqual({ labels: 'Jan, Feb', values: '"$1,200", $30' });
  expect(listsOfCells('Month\tSales\nJan\t1\nFeb\t2')).toBeUndefined();
  expect(listsOfCells('Jan\t1\t2\nFeb\t3\t4')).toBeUndefined();
});

test('percentages and quoted labels are written back as they were typed', () => {
  const lists = { values: '7%, , 14.5%', labels: '"Austin, TX", Reno, Boise' };
  expect(writeLists(readLists(lists).pairs, true)).toEqual(lists);
});
