import { expect, test } from 'vitest';
import { dateOrderOf, parseDate } from './parse-date.ts';

test.each([
  ['2024-03-05', '2024-03-05'],
  ['2024/3/5', '2024-03-05'],
  ['2024-03', '2024-03'],
  ['March 2024', '2024-03'],
  ['Tue, Mar 5th, 2024', '2024-03-05'],
  ['5-Mar-24', '2024-03-05'],
  ['3.5.2024', '2024-03-05'],
  ['3/5/2024 0:00', '2024-03-05'],
  ['3/5/2024 1:30 PM', '2024-03-05T13:30:00'],
])('reads %s', (text, iso) => expect(parseDate(text, 'month')).toBe(iso));

test.each(['2023-02-29', '2024.5', 'Jan 24', 'March', '2024', '1.2.3', ''])('leaves "%s" alone', (text) =>
  expect(parseDate(text, 'month')).toBeUndefined(),
);

test('one telling date settles the order of a column', () => {
  expect(dateOrderOf(['1/2/2024', '13/2/2024'])).toBe('day');
  expect(dateOrderOf(['1/2/2024', '2/13/2024'])).toBe('month');
  expect(dateOrderOf(['1/2/2024', '3/2/2024'])).toBeUndefined();
});
