import { expect, test } from 'vitest';
import { type DraftNode, withIds } from '../starters/draft.ts';
import { node } from '../templates/template.ts';
import { viewOf } from '../testing/samples.ts';
import { viewText } from './view-text.ts';

const textOf = (draft: DraftNode, data?: unknown) =>
  viewText({ ...viewOf(withIds(draft, new Set())), title: '' }, { data });

test.each([
  [node('Callout', { title: 'Note', text: 'Mind the gap' }), 'Note: Mind the gap'],
  [node('Link', { text: 'Docs', url: 'https://example.com' }), 'Docs (https://example.com)'],
  [node('Details', { items: '{{data}}' }), 'Order id: 2026; Is paid: Yes'],
  [node('Progress', { label: 'Spent', value: 30, max: 20 }), 'Spent: 150%'],
  [node('Progress', { label: 'Spent', value: 5, max: 20, format: 'currency' }), 'Spent: $5 of $20'],
  [node('Progress', { label: 'Spent', value: 5, max: '{{data.none}}' }), 'Spent: –'],
  [node('Metric', { title: 'Churn', value: 3, change: -0.125 }), 'Churn: 3, down 12.5%'],
  [node('Metric', { title: 'Seats', value: 3, change: '+2 seats' }), 'Seats: 3, up 2 seats'],
])('a $type is put into words', (draft, text) => {
  expect(textOf(draft, { orderId: 2026, is_paid: true })).toBe(text);
});

test('a typed-in change does not describe a figure that was passed', () => {
  const metric = node('Metric', { title: 'Users', name: 'users', value: 10, change: 0.5 });
  expect(textOf(metric, { users: 4 })).toBe('Users: 4');
});

test('a repeating list gives a line for each entry, up to a limit', () => {
  const list = node(
    'Repeat',
    { items: '{{data}}' },
    node('Text', { text: '{{item}}' }),
    node('Badge', { text: 'new' }),
  );
  expect(textOf(list, ['a', 'b'])).toBe('- a · new\n- b · new');
  expect(textOf(list, Array(30).fill('a'))).toMatch(/new\nand 6 more$/);
  expect(textOf(list, [])).toBe('Nothing here yet.');
});
