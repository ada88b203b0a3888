import { expect, test } from 'vitest';
import { isNumbered, slug, uniqueName } from './names.ts';

test.each([
  ['Café orders!', 'cafe_orders'],
  ["Today's Straße", 'todays_strasse'],
  ['../</script>', 'script'],
  ['注文', 'fallback'],
])('the slug of %j is %s', (text, expected) => {
  expect(slug(text, 'fallback')).toBe(expected);
});

test('a slug that is cut short does not end in a separator', () => {
  expect(slug('one two three', 'fallback', 8)).toBe('one_two');
});

test('a taken name gets the first free number', () => {
  expect(uniqueName('a', new Set(['b']))).toBe('a');
  expect(uniqueName('a', new Set(['a', 'a_2', 'a_4']))).toBe('a_3');
  expect(uniqueName('a', new Set(['a']), '-')).toBe('a-2');
});

test('knows a numbered name from another name', () => {
  const names = ['q_1', 'q_1_2', 'q_1_b', 'q_2'];
  expect(names.filter((name) => isNumbered(name, 'q_1'))).toEqual(['q_1', 'q_1_2']);
});
