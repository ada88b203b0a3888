import { expect, test } from 'vitest';
import { numberFormats } from './number-formats.ts';
import { valueAxis } from './value-axis.ts';

const plain = numberFormats({}, 'en-US');

test.each([
  [[120, -80, 0, 45.25], '120 −80 0 45.25'],
  [[100 / 3, 7], '33.3 7'],
  [[1234.5, 2], '1,234.5 2'],
  [[2.25e12, 9e9], '2.25T 9B'],
  [[0.00012, 0], '0.00012 0'],
])('labels %j', (values, written) => {
  const [fullest = String] = plain.labels(values);
  expect(values.map((value) => fullest(value)).join(' ')).toBe(written);
});

test('a tooltip keeps every typed digit, and rounds an average', () => {
  expect([1.00002, 1234567.89, 100 / 3].map(plain.exact)).toEqual(['1.00002', '1,234,567.89', '33.333']);
});

test('money and percentages follow the locale', () => {
  expect(numberFormats({ format: 'currency', currency: 'EUR' }, 'de').exact(1200.5)).toBe('1.200,50\xa0€');
  expect(numberFormats({ format: 'percent' }, 'en').exact(0.07)).toBe('7%');
});

test.each([
  ['bars start at zero', [96, 99], 'always', '0 20 40 60 80 100'],
  ['a line far from zero does not', [96, 99], 'near', '96 97 98 99'],
  ['counts get whole ticks', [1, 2], 'always', '0 1 2'],
  ['zeros still have an axis', [0, 0], 'always', '0 1'],
  ['negatives hang from zero', [-3, -1], 'always', '−3 −2 −1 0'],
  ['small ticks can be told apart', [0.0003], 'always', '0 0.0001 0.0002 0.0003'],
])('%s', (_, values, zero, written) => {
  const { ticks } = valueAxis(values, 4, zero, plain);
  expect(ticks.map(({ text }) => text).join(' ')).toBe(written);
});
