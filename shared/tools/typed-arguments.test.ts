import { expect, test } from 'vitest';
import { rowsOf } from './schema-rows.ts';
import { readArguments } from './typed-arguments.ts';

const rows = rowsOf({
  properties: {
    role: { anyOf: [{ type: 'string' }, { type: 'null' }] },
    longitude: { type: 'number' },
    count: { type: 'integer' },
    done: { type: 'boolean' },
    tags: { type: 'array' },
    anything: {},
  },
});

function read(texts: Record<string, string>) {
  return readArguments(rows, new Map(Object.entries(texts)));
}

test('arguments get their types, and blank ones are left out', () => {
  expect(read({ role: '12', longitude: '-74.01', count: '0', done: 'false', tags: '' }).values).toEqual({
    role: '12',
    longitude: -74.01,
    count: 0,
    done: false,
  });
});

test('an argument with no type is JSON if it can be, and otherwise text', () => {
  expect(read({ anything: '12' }).values).toEqual({ anything: 12 });
  expect(read({ anything: 'Oslo' }).values).toEqual({ anything: 'Oslo' });
});

test.each([
  ['count', '1.5', 'not a whole number'],
  ['count', '9007199254740993', 'too large'],
  ['longitude', '0x10', 'not a number'],
  ['tags', '[9007199254740993]', 'too large'],
  ['tags', '[1e999]', 'too large'],
  ['anything', '{"a":', 'Not JSON'],
])('%s refuses %s', (name, text, reason) => {
  expect(read({ [name]: text }).errors.get(name)).toContain(reason);
});
