import { expect, test } from 'vitest';
import { asToolResult } from './globals.ts';

const content = [{ type: 'text', text: 'Hi' }];

test.each([
  [
    { content, structuredContent: { a: 1 } },
    { content, structuredContent: { a: 1 } },
  ],
  [{ content: [...content, { type: 'resource', resource: { uri: 'ui://view' } }] }, { content }],
  [{ structuredContent: { a: 1 } }, { structuredContent: { a: 1 } }],
  [{ result: 'Hi' }, { content, isError: false }],
  [
    { result: 'Hi', isError: true },
    { content, isError: true },
  ],
  ['Hi', { content, isError: false }],
  [{ a: 1 }, { structuredContent: { a: 1 }, isError: false }],
])('the reply %j is the result %j', (reply, result) => {
  expect(asToolResult(reply)).toEqual(result);
});

test('no reply is no success', () => {
  expect(() => asToolResult(undefined)).toThrow('gave no result');
});
