import { expect, test } from 'vitest';
import { readable } from './readable.ts';

test.each([
  [['Design', 'Product'], 'Design, Product'],
  [[{ item: 'Tea', count: 0 }, { item: 'Jam' }], 'item: Tea, count: 0; item: Jam'],
  [{ gift: false, note: '', to: { city: 'Oslo' } }, 'gift: No, to: (city: Oslo)'],
  [null, ''],
])('%j reads as "%s"', (value, text) => expect(readable(value)).toBe(text));
