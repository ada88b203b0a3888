import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isFarOver } from './result-size.ts';

test('a value is never far over the length of its own JSON', () => {
  fc.assert(fc.property(fc.jsonValue(), (value) => !isFarOver(value, JSON.stringify(value).length)));
});

test.each([['a'.repeat(101)], [Array(101).fill(0)], [{ a: [{ b: 'a'.repeat(101) }] }]])(
  'long value %# is far over',
  (value) => expect(isFarOver(value, 100)).toBe(true),
);
