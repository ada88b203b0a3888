import { expect, test } from 'vitest';
import { decimalMarkOf, parseNumber, parseQuantity } from './parse-number.ts';

test.each([
  ['1,234.5', 1234.5],
  ['12,34,567', 1234567],
  ["1'234", 1234],
  ['1\u202f234', 1234],
  ['($1,200)', -1200],
  ['$ (40)', -40],
  ['-$5', -5],
  ['$-5', -5],
  ['−3', -3],
  ['7-', -7],
  ['+.5', 0.5],
  ['1.5E+3', 1500],
  ['0.7%', 0.007],
  ['(5%)', -0.05],
  ['-0', 0],
])('reads %s', (text, value) => expect(parseNumber(text)).toBe(value));

test.each(['', '-', '$', '1,5', '0,123', '1.2.3', '12x', '0x10', '1e999', '2024-01', 'SKU 12', '--1', '$5%'])(
  'refuses "%s"',
  (text) => expect(parseNumber(text)).toBeUndefined(),
);

test('reads a decimal comma, and keeps the currency', () => {
  expect(parseQuantity('-1.234,50 €', ',')).toEqual({ value: -1234.5, unit: 'EUR' });
});

test('one telling cell settles the decimal mark of a column', () => {
  expect(decimalMarkOf(['1,234', '2,5'])).toBe(',');
  expect(decimalMarkOf(['1,234', '2.5'])).toBe('.');
  expect(decimalMarkOf(['1,234', '25'])).toBeUndefined();
});
