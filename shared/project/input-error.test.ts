import { expect, test } from 'vitest';
import { z } from 'zod';
import { issuesOf } from '../testing/samples.ts';
import { InputError, parseInput } from './input-error.ts';

const option = z.union([z.string(), z.object({ label: z.string() })]);

test('names a missing value by its path in the larger one', () => {
  expect(issuesOf(() => parseInput(z.object({ name: z.string() }), {}, ['fields', 2]))).toEqual([
    { path: 'fields[2].name', message: 'Required' },
  ]);
});

test('a union reports the branch that the value was meant for', () => {
  expect(issuesOf(() => parseInput(option, { label: 1 })).map(({ path }) => path)).toEqual(['label']);
});

test('a union lists its types when none fits', () => {
  expect(() => parseInput(option, true)).toThrow('Expected string or object');
});

test('the message shows three issues and counts the rest', () => {
  expect(() => parseInput(z.array(z.string()), [1, 2, 3, 4, 5])).toThrow(/\[2\]: [^;]+ \(and 2 more\)$/);
});

test('deep nesting is refused before it can overflow the stack', () => {
  const deep: unknown = JSON.parse(`${'['.repeat(50_000)}${']'.repeat(50_000)}`);
  expect(() => parseInput(z.json(), deep)).toThrow('levels deep');
});

test('joins whole sentences with no stop before a semicolon', () => {
  const issues = ['name', 'email'].map((path) => ({ path, message: 'Fill in this field.' }));
  expect(new InputError(issues).message).toBe('name: Fill in this field; email: Fill in this field.');
});
