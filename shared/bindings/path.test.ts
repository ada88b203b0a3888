import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatPath, getAt, parsePath, setAt } from './path.ts';

test('reads keys, indexes and quoted keys', () => {
  expect(parsePath('data.rows[0]["Unit price"].größe')).toEqual(['data', 'rows', 0, 'Unit price', 'größe']);
});

test.each(['', '.a', 'a.', 'a..b', 'a[', 'a[-1]', 'a[b]', 'a + b', 'a()'])('%j is not a path', (text) => {
  expect(parsePath(text)).toBeUndefined();
});

test('a written path reads back the same', () => {
  const key = fc.oneof(
    fc.nat(),
    fc.string().filter((text) => !text.includes('"')),
  );
  const roundTrip = fc.property(fc.array(key), (keys) => {
    expect(parsePath(formatPath(['data', ...keys]))).toEqual(['data', ...keys]);
  });
  fc.assert(roundTrip, { seed: 1 });
});

test('reads own properties only', () => {
  expect(getAt({ a: [{ b: 0 }] }, ['a', 0, 'b'])).toBe(0);
  expect(getAt({ a: null }, ['a', 'b'])).toBeUndefined();
  expect(getAt({}, ['constructor'])).toBeUndefined();
  expect(getAt({}, ['__proto__'])).toBeUndefined();
});

test('setting copies the way to the value and shares the rest', () => {
  const before = { a: { list: [1, 2] }, b: {} };
  const after = setAt(before, ['a', 'list', 1], 3);

  expect(after).toEqual({ a: { list: [1, 3] }, b: {} });
  expect(before.a.list).toEqual([1, 2]);
  expect(getAt(after, ['b'])).toBe(before.b);
});

test('setting undefined removes a key or an item', () => {
  expect(setAt({ a: 1, b: 2 }, ['a'], undefined)).toStrictEqual({ b: 2 });
  expect(setAt([1, 2, 3], [1], undefined)).toStrictEqual([1, 3]);
});

test('setting __proto__ changes no prototype', () => {
  const after = setAt({}, ['__proto__', 'polluted'], true);

  expect(Object.getPrototypeOf(after)).toBe(Object.prototype);
  expect('polluted' in {}).toBe(false);
});
