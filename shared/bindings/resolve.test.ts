import { expect, test } from 'vitest';
import { resolve, resolveUrl } from './resolve.ts';

const scope = {
  input: { city: 'Oslo' },
  data: { total: 0, rows: [1], note: '{{input.city}} $&' },
  item: 'x',
};

test('a binding alone keeps the type of its value', () => {
  expect(resolve('{{data.total}}', scope)).toBe(0);
  expect(resolve('{{ data.rows }}', scope)).toBe(scope.data.rows);
  expect(resolve('{{data.missing}}', scope)).toBeUndefined();
});

test('bindings inside text become text, and a missing value becomes nothing', () => {
  expect(resolve('{{input.city}}: {{data.total}}{{state.none}} {{item}}', scope)).toBe('Oslo: 0 x');
});

test.each(['{{name}}', '{{data.total + 1}}', '{{}}', '{{data.total'])('%s stays as typed', (text) => {
  expect(resolve(text, scope)).toBe(text);
});

test('what a binding reads is not searched again', () => {
  expect(resolve('Note: {{data.note}}', scope)).toBe('Note: {{input.city}} $&');
});

test('fills in bindings at any depth', () => {
  expect(resolve({ a: [{ b: '{{input.city}}' }, 2, null] }, scope)).toEqual({ a: [{ b: 'Oslo' }, 2, null] });
});

test('a value inside an address is encoded, even if it ends in half of an emoji', () => {
  const data = { name: 'a/b 😀'.slice(0, -1) };
  expect(resolveUrl('https://shop.test/{{data.name}}', { data })).toBe('https://shop.test/a%2Fb%20%EF%BF%BD');
});
