import { afterEach, expect, test, vi } from 'vitest';
import { formatValue, type ValueFormat } from './format-value.ts';

afterEach(() => vi.unstubAllEnvs());

test.each<[unknown, ValueFormat, string]>([
  [1234.567, {}, '1,234.57'],
  [0.000_123_4, {}, '0.000123'],
  [1_250_000, { format: 'compact' }, '1.25M'],
  [0.256, { format: 'percent' }, '25.6%'],
  [1200, { format: 'currency' }, '$1,200'],
  [12.5, { format: 'currency', currency: 'eur' }, '€12.50'],
  [5, { format: 'currency', currency: 'euros' }, '$5'],
  ['$12.5k', { format: 'currency' }, '$12.5k'],
  [null, {}, ''],
  ['next week', { format: 'date' }, 'next week'],
  ['2024-13-01', { format: 'date' }, '2024-13-01'],
])('%j as %j is %j', (value, format, expected) => {
  expect(formatValue(value, format, 'en-US')).toBe(expected);
});

test("follows the host's locale", () => {
  expect(formatValue(1234.5, {}, 'de-DE')).toBe('1.234,5');
});

test('a bare date stays on its day west of Greenwich', () => {
  vi.stubEnv('TZ', 'America/Los_Angeles');
  expect(formatValue('2024-03-01', { format: 'date' }, 'en-US')).toBe('Mar 1, 2024');
});
