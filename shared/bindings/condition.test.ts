import { expect, test } from 'vitest';
import type { Condition } from '../project/schema.ts';
import { holds } from './condition.ts';

test('a node with no condition shows', () => {
  expect(holds(undefined, {})).toBe(true);
});

test.each<[unknown, Condition['op'], Condition['value'], boolean]>([
  ['5', 'equals', 5, true],
  ['a', 'equals', 'A', false],
  [undefined, 'equals', false, true],
  ['Oslo', 'equals', '{{input.city}}', true],
  ['a', 'notEquals', 'b', true],
  [1, 'notEquals', '1', false],
  ['Urgent fix', 'contains', 'URGENT', true],
  [['red', 'green'], 'contains', 'red', true],
  [['dark red'], 'contains', 'red', false],
  ['10', 'greaterThan', 9, true],
  [9, 'greaterThan', 9, false],
  ['2024-01-31', 'lessThan', '2024-02-01', true],
  [0, 'lessThan', 1, true],
  ['', 'lessThan', 1, false],
  [{ toString: 1, valueOf: 1 }, 'greaterThan', 9, false],
  [[], 'isEmpty', undefined, true],
  [false, 'isEmpty', undefined, true],
  [0, 'isNotEmpty', undefined, true],
  [null, 'isNotEmpty', undefined, false],
])('%j %s %j is %s', (actual, op, value, expected) => {
  const scope = { state: { actual }, input: { city: 'Oslo' } };
  expect(holds({ path: 'state.actual', op, value }, scope)).toBe(expected);
});
