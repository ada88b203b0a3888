import { expect, test } from 'vitest';
import { readLiteral, writeLiteral } from './literal-text.ts';

test.each([
  [12],
  [true],
  [null],
  ['12'],
  ['true'],
  ['007'],
  ['9007199254740993'],
  ['{{item.id}}'],
  [{ a: [1] }],
  ['say "hi"'],
])('%j comes back as itself', (value) => expect(readLiteral(writeLiteral(value))).toEqual(value));
