import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { numberFormat } from './number-format.ts';

const STYLES = [{}, { style: 'percent' }, { style: 'currency', currency: 'USD' }];
const DIGITS = [
  {},
  { notation: 'compact' },
  { notation: 'scientific', maximumSignificantDigits: 4 },
  ...[0, 1, 2, 3, 8, 15].flatMap((digits) => [
    { minimumFractionDigits: digits },
    { maximumFractionDigits: digits },
    { minimumFractionDigits: 0, maximumFractionDigits: digits },
    { minimumFractionDigits: digits, maximumFractionDigits: digits },
    { notation: 'compact', minimumFractionDigits: digits, maximumFractionDigits: digits },
  ]),
  ...[1, 2, 3, 10, 15].flatMap((digits) => [
    { maximumSignificantDigits: digits },
    { notation: 'compact', maximumSignificantDigits: digits },
  ]),
];

const EDGES = [
  0,
  0.5,
  1.005,
  0.285,
  0.1 + 0.2,
  999.5,
  999_499,
  999_500,
  9.995e11,
  9.9999e13,
  9.9999e14,
  1e21,
];
const VALUES = [
  ...[...EDGES, Number.MIN_VALUE, Number.MAX_VALUE, Infinity, Number.NaN].flatMap((each) => [each, -each]),
  ...fc.sample(fc.double({ min: -1e16, max: 1e16 }), { seed: 1, numRuns: 100 }),
  // Digits that make ties and carries, at every size.
  ...fc.sample(
    fc
      .tuple(fc.stringMatching(/^-?[04599]{1,17}$/), fc.integer({ min: -18, max: 6 }))
      .map(([digits, exponent]) => Number(`${digits}e${exponent}`)),
    { seed: 1, numRuns: 1000 },
  ),
];

afterEach(() => vi.restoreAllMocks());

test.each(STYLES)('US English is written exactly as Intl writes it, in the style %o', (style) => {
  for (const digits of DIGITS) {
    const options = { ...style, ...digits };
    const { format } = new Intl.NumberFormat('en-US', options);
    expect(VALUES.map(numberFormat('en-US', options)), JSON.stringify(options)).toEqual(VALUES.map(format));
  }
});

test('everyday numbers in US English make no Intl format', () => {
  const made = vi.spyOn(Intl, 'NumberFormat');
  expect([
    numberFormat('en-US', {})(-1234.5678),
    numberFormat('en', { style: 'currency', currency: 'USD' })(1.005),
    numberFormat('en-US', { style: 'percent' })(0.285),
    numberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 })(999_500),
  ]).toEqual(['-1,234.568', '$1.01', '29%', '1M']);
  expect(made).not.toHaveBeenCalled();
});

test('other locales and currencies keep their own ways', () => {
  expect(numberFormat('de-DE', {})(1234.5)).toBe('1.234,5');
  expect(numberFormat('en-IN', {})(12_345_678)).toBe('1,23,45,678');
  expect(numberFormat('en-US', { style: 'currency', currency: 'JPY' })(1234.5)).toBe('¥1,235');
});
