import { expect, test } from 'vitest';
import type { PropsOf } from '../project/schema.ts';
import { readField } from './read-field.ts';

type Input = PropsOf<'Field'>['input'];

const options = ['Sales', { value: 0, label: 'None' }];
const read = (input: Input, entered: unknown, required = false) =>
  readField({ name: 'a', label: 'A', input, options, required }, entered);

test.each<[Input, unknown, unknown]>([
  ['text', ' as typed ', ' as typed '],
  ['textarea', 'one\ntwo', 'one\ntwo'],
  ['email', ' sales+eu@example.co.uk ', 'sales+eu@example.co.uk'],
  ['number', '-74.01', -74.01],
  ['number', '1e3', 1000],
  ['number', 0, 0],
  ['select', 'Sales', 'Sales'],
  ['select', '0', 0],
])('%s reads %j as %j', (input, entered, value) => {
  expect(read(input, entered, true)).toEqual({ value });
});

test.each<[Input, unknown, string]>([
  ['email', 'sales@example', 'email address'],
  ['email', 'a b@example.com', 'email address'],
  ['number', '12,5', 'Enter a number'],
  ['number', '0x10', 'Enter a number'],
  ['number', '1e999', 'Enter a number'],
  ['number', '9007199254740993', 'too large'],
  ['select', 'None', 'one of the options'],
])('%s refuses %j', (input, entered, reason) => {
  expect(read(input, entered)).toEqual({ error: expect.stringContaining(reason) });
});

test.each([[undefined], [null], [''], ['  '], [[]]])('%j is left out, unless it is required', (blank) => {
  expect(read('email', blank)).toEqual({});
  expect(read('email', blank, true)).toEqual({ error: 'Fill in this field.' });
  expect(read('select', blank, true)).toEqual({ error: 'Choose an option.' });
});
