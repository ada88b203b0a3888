import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, test } from 'vitest';
import { replying } from '../../engine/http/testing/loopback.ts';
import { callApi, content, read, single } from './testing/describe-api.ts';

const text = { type: 'string' };
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

function inputsOf(schema: unknown, schemas = {}) {
  const found = read({ ...single({ requestBody: content(schema) }), components: { schemas } });
  const inputSchema = found.tools[0]?.inputSchema;
  expect(new Ajv2020().validateSchema(inputSchema ?? { type: 'none' })).toBe(true);
  return { ...inputSchema, notes: found.notes };
}

describe('inputs', () => {
  test.each([
    [{ type: 'array' }, { type: 'array', items: {} }],
    [
      { type: 'array', items: [text, { type: 'number' }] },
      { type: 'array', items: { anyOf: [text, { type: 'number' }] } },
    ],
    [
      { type: 'array', items: text, enum: ['a'] },
      { type: 'array', items: { ...text, enum: ['a'] } },
    ],
    [
      { ...text, nullable: true, enum: ['a', 'a', 1] },
      { type: ['string', 'null'], enum: ['a', '1', null] },
    ],
    [
      {
        type: 'integer',
        format: 'int64',
        minimum: '0',
        exclusiveMinimum: true,
        maximum: 2 ** 63,
        default: '5',
      },
      { type: 'integer', exclusiveMinimum: 0, default: 5 },
    ],
    [
      { ...text, pattern: '(?i)a', format: 'sku', maxLength: -1, xml: {}, $id: 'x', $schema: 'draft-07' },
      text,
    ],
    [{ type: 'Boolean', default: 'maybe' }, { type: 'boolean' }],
    [{ const: 'a' }, { ...text, enum: ['a'] }],
    [{ oneOf: [text, { type: 'null' }] }, { anyOf: [text, { type: 'null' }] }],
  ])('%j becomes %j', (a, expected) => {
    expect(inputsOf({ properties: { a } })).toHaveProperty('properties.a', expected);
  });

  test('allOf is merged, so that the root is a plain object without read-only properties', () => {
    const Base = { required: ['id', 'name'], properties: { id: ref('Id'), name: text } };
    const own = { properties: { name: { maxLength: 9 }, parent: ref('Base') } };
    expect(inputsOf({ allOf: [ref('Base'), own] }, { Base, Id: { ...text, readOnly: true } })).toEqual({
      type: 'object',
      required: ['name'],
      properties: {
        name: { ...text, maxLength: 9 },
        parent: { type: 'object', properties: { name: text }, required: ['name'] },
      },
      notes: [],
    });
  });

  test('a schema that refers to itself ends at its type', () => {
    const Node = { properties: { next: ref('Node'), children: { items: ref('Node') }, loop: ref('Loop') } };
    expect(inputsOf(ref('Node'), { Node, Loop: { allOf: [ref('Loop')] } })).toHaveProperty('properties', {
      next: { type: 'object' },
      children: { type: 'array', items: { type: 'object' } },
      loop: {},
    });
  });

  test("a subtype does not inherit its parent's list of subtypes", () => {
    const Pet = { properties: { kind: text }, oneOf: [ref('Cat'), ref('Dog')] };
    const subtype = (name: string) => ({ allOf: [ref('Pet'), { properties: { [name]: text } }] });
    const schemas = { Pet, Cat: subtype('purrs'), Dog: subtype('barks') };
    expect(inputsOf(ref('Cat'), schemas)).toHaveProperty('properties', { kind: text, purrs: text });
    expect(inputsOf(ref('Pet'), schemas)).toHaveProperty('properties.body.anyOf.1.properties.barks', text);
  });

  test.each(['properties', 'allOf', 'oneOf'])('references that double through %s stay small', (keyword) => {
    const level = (n: number) => {
      const both = [ref(`S${n + 1}`), ref(`S${n + 1}`)];
      return { properties: { a: { ...text } }, [keyword]: keyword === 'properties' ? { ...both } : both };
    };
    const schemas = Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`S${n}`, level(n)]));
    expect(JSON.stringify(inputsOf(ref('S0'), { ...schemas, S60: {} })).length).toBeLessThan(30_000);
  });

  test('a reference that cannot be followed is reported, and allows any value', () => {
    expect(inputsOf({ properties: { a: { $ref: 'other.yaml#/A' }, b: ref('Gone') } })).toEqual({
      type: 'object',
      properties: { a: {}, b: {} },
      notes: [
        expect.stringMatching(
          /^t \(POST \/x\): other.yaml#\/A is in another file.*Gone is not in the description/,
        ),
      ],
    });
  });
});

describe('replies', () => {
  const pet = {
    required: ['id'],
    additionalProperties: false,
    properties: {
      id: { type: 'integer' },
      state: { enum: ['new', 'sold'] },
      pin: { ...text, writeOnly: true },
    },
  };
  const answering = (response: object, parts = {}) => ({
    ...single({ responses: { 400: {}, 201: response } }),
    ...parts,
  });
  const mockOf = (response: object, parts = {}) =>
    read(answering(response, parts)).tools[0]?.mock?.examples[0]?.result;

  test.each(['{"id":null,"state":7,"more":1}', '{"data":"x"}', '[1]', '"text"', ''])(
    'no output schema fails the reply %j',
    async (body) => {
      for (const schema of [pet, { type: 'array', items: pet }]) {
        const api = answering(content(schema));
        const { data, isError } = await callApi(api, {}, {}, replying(body));
        expect(isError).toBeUndefined();
        expect(new Ajv2020().validate(read(api).tools[0]?.outputSchema ?? false, data)).toBe(true);
      }
    },
  );

  test('a mock is the example, in the shape of a live result', () => {
    const components = { examples: { one: { value: [{ id: 7 }] } } };
    const examples = { first: { $ref: '#/components/examples/one' } };
    expect(mockOf(content({}, 'application/json', { examples }), { components })).toEqual({
      data: [{ id: 7 }],
    });
    expect(mockOf({ examples: { 'application/json': '{"id":7}' } }, { swagger: '2.0' })).toEqual({ id: 7 });
    expect(mockOf(content(text, 'text/csv', { example: 'a,b' }))).toEqual({ text: 'a,b' });
    expect(mockOf({})).toEqual({ status: 201 });
  });

  test('with no example, it is made from the schema', () => {
    expect(mockOf(content({ type: 'array', items: pet }))).toEqual({
      data: [
        { id: 1, state: 'new' },
        { id: 2, state: 'sold' },
        { id: 3, state: 'new' },
      ],
    });
  });
});
