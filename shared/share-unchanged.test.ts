import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shareUnchanged } from './share-unchanged.ts';

test('keeps the old objects wherever nothing changed', () => {
  const old = { children: [{ text: 'a' }, { text: 'b' }] };
  const shared = shareUnchanged(old, { children: [{ text: 'a' }, { text: 'c' }] });

  expect(shared.children[0]).toBe(old.children[0]);
  expect(shared.children[1]).toEqual({ text: 'c' });
  expect(shareUnchanged(old, structuredClone(old))).toBe(old);
});

test('always has the content of the new value', () => {
  const keeps = (old: unknown, next: unknown) =>
    JSON.stringify(shareUnchanged(old, next)) === JSON.stringify(next);
  fc.assert(fc.property(fc.jsonValue(), fc.jsonValue(), keeps), {
    seed: 1,
    examples: [
      [[], {}],
      [[1, 2], [1]],
      [{ a: 1 }, { b: 1 }],
    ],
  });
});
