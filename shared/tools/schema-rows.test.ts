import { expect, test } from 'vitest';
import type { JsonObject } from '../json.ts';
import { parseChoices, removeRow, renameRow, rowsOf, setType, shapeError } from './schema-rows.ts';

const city = { type: 'string', minLength: 2, enum: ['1', '2'], 'x-own': true };
const size = { anyOf: [{ type: 'string' }, { type: 'number' }], description: 'How big' };
const root = { type: 'object', additionalProperties: false, properties: { city, size }, required: ['city'] };

function retyped(name: string, type: Parameters<typeof setType>[2]): JsonObject | undefined {
  const row = rowsOf(root).find((each) => each.name === name);
  return row && rowsOf(setType(root, row, type)).find((each) => each.name === name)?.schema;
}

test('a renamed row keeps its place, its keywords and its being required', () => {
  const { value = {} } = renameRow(root, 'city', 'town');
  expect(value).toEqual({ ...root, properties: { town: city, size }, required: ['town'] });
  expect(rowsOf(value).map(({ name }) => name)).toEqual(['town', 'size']);
});

test.each(['size', '', 'a b', '__proto__', '12'])('a row cannot be named "%s"', (name) => {
  expect(renameRow(root, 'city', name)).toEqual({ error: expect.any(String) });
});

test('a removed row is no longer required', () => {
  expect(removeRow(root, 'city')).toEqual({
    type: 'object',
    additionalProperties: false,
    properties: { size },
  });
});

test('a new type drops only what contradicts it', () => {
  expect(retyped('city', 'integer')).toEqual({ ...city, type: 'integer', enum: [1, 2] });
  expect(retyped('size', 'array')).toEqual({
    type: 'array',
    items: { type: 'string' },
    description: 'How big',
  });
});

test('choices are read by their type, and none means any', () => {
  expect(parseChoices('Oslo, Norway\n\n Rome', 'string').value).toEqual(['Oslo, Norway', 'Rome']);
  expect(parseChoices('1\n1.5', 'integer').error).toBe('1.5 is not a whole number');
  expect(parseChoices(' ', 'string')).toEqual({ value: undefined });
});

test('a schema that clients could not list is refused', () => {
  expect(shapeError(root)).toBeUndefined();
  expect(shapeError({ type: 'array' })).toContain('root');
  expect(shapeError({ type: 'object', properties: { city: 'string' } })).toContain('"properties"');
  expect(shapeError({ type: 'object', required: 'city' })).toContain('"required"');
});
