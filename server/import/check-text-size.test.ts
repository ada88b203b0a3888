import { expect, test } from 'vitest';
import { CALL_LIMITS } from '#shared/limits.ts';
import { checkJsonSize } from './check-text-size.ts';

const COUNT = CALL_LIMITS.jsonKeys * 1.05;
const listOf = (entry: (at: number) => string) => `[${Array.from({ length: COUNT }, (_, at) => entry(at))}]`;

test('refuses JSON of too many different keys, but not as many equal keys or different texts', () => {
  expect(() => checkJsonSize(listOf((at) => `{"k${at}":1}`))).toThrow('600,000 different keys');
  expect(() => checkJsonSize(listOf((at) => `{"k":"\\":${at}"}`))).not.toThrow();
});
