import { describe, expect, test } from 'vitest';
import { checkSubmission } from '../form/check-submission.ts';
import { nullKey } from '../form/fields.ts';
import type { JsonObject } from '../json.ts';
import { viewProblems } from '../project/problems.ts';
import { viewSchema } from '../project/schema.ts';
import { allNodes, nodesOfType } from '../project/tree.ts';
import { withIds } from '../starters/draft.ts';
import { fieldsOfSchema } from './form-of-schema.ts';
import { formFaults } from './testing/form-faults.ts';
import { sendForm } from './testing/send-form.ts';

const string = { type: 'string' };
const integer = { type: 'integer' };
const object = (properties: object, ...required: string[]) => ({ type: 'object', properties, required });
const list = (items: object, rest = {}) => ({ type: 'array', items, ...rest });

/** Each form is also one that a project accepts and ships. */
function formOf(schema: JsonObject) {
  const children = fieldsOfSchema(schema);
  const root = withIds(
    { type: 'Page', props: {}, children: [{ type: 'Form', props: { showsResult: true }, children }] },
    new Set(),
  );
  expect(viewProblems(viewSchema.parse({ id: 'view', kind: 'form', title: 'Form', root }))).toEqual([]);
  const [form] = nodesOfType(root, 'Form');
  if (!form) throw new Error('There is no form.');

  return {
    form,
    field: (name: string) => nodesOfType(form, 'Field').find(({ props }) => props.name === name)?.props,
    /** The arguments, or else the errors. */
    send(entered: JsonObject, input?: JsonObject) {
      const { sent, errors } = sendForm(form, entered, input);
      return errors.length > 0 ? errors : sent;
    },
  };
}

test('a password is hidden, by its format or its name, and sent as it was typed', () => {
  const { field, send } = formOf(
    object({ pin: { ...string, format: 'password' }, newPassword: string, password_hint: string }),
  );
  const kinds = ['pin', 'newPassword', 'password_hint'].map((name) => field(name)?.input);
  expect(kinds).toEqual(['password', 'password', 'text']);
  expect(send({ pin: ' 12 ' })).toEqual({ pin: ' 12 ' });
});

describe('references', () => {
  test('an enum behind any local reference is a dropdown', () => {
    const { field } = formOf({
      ...object({ start: { $ref: '#/$defs/a~1b%20c' }, end: { $ref: '#/properties/start' } }),
      $defs: { 'a/b c': { title: 'City', enum: ['Oslo', 'Rome'] } },
    });
    expect(field('end')).toMatchObject({
      label: 'End',
      input: 'select',
      options: [{ value: 'Oslo' }, { value: 'Rome' }],
    });
  });

  test('a cycle or a dead reference is a JSON editor for that one field', () => {
    const { field, send } = formOf(
      object({ name: string, child: { $ref: '#' }, lost: { $ref: '#/nowhere' } }),
    );
    expect([field('name')?.json, field('child')?.json, field('lost')?.json]).toEqual([
      undefined,
      'any',
      'any',
    ]);
    expect(send({ child: '{"name":"a"}' })).toEqual({ child: { name: 'a' } });
  });

  test('a definition that is used twice is no cycle', () => {
    const extended = (properties: object) => ({ allOf: [{ $ref: '#/$defs/base' }, object(properties)] });
    const { send } = formOf({
      ...extended({ owner: extended({}) }),
      $defs: { base: object({ id: integer }) },
    });
    expect(send({ id: '1', owner: { id: '2' } })).toEqual({ id: 1, owner: { id: 2 } });
  });

  test('references that multiply give a small form', () => {
    const level = (at: number) =>
      object(Object.fromEntries([...'abcdefgh'].map((key) => [key, { $ref: `#/$defs/${at + 1}` }])));
    const { form } = formOf({ ...level(0), $defs: Array.from({ length: 30 }, (_, at) => level(at)) });
    expect(allNodes(form).length).toBeLessThan(700);
  });

  test('allOf keeps the rules of every part', () => {
    const { send } = formOf({
      allOf: [object({ n: { type: 'number', minimum: 1 } }), object({ n: { ...integer, minimum: 5 } }, 'n')],
    });
    expect([send({}), send({ n: '4' }), send({ n: '5' })]).toEqual([
      ['n: Fill in this field.'],
      ['n: Enter at least 5.'],
      { n: 5 },
    ]);
  });
});

describe('null and blanks', () => {
  test.each([
    { anyOf: [string, { type: 'null' }], default: null },
    { type: ['string', 'null'] },
    { ...string, nullable: true },
  ])('%j is a text box, and null is a choice', (role) => {
    const { send } = formOf(object({ role }));
    expect([send({ role: 'admin' }), send({ role: 'null' }), send({})]).toEqual([
      { role: 'admin' },
      { role: 'null' },
      {},
    ]);
    expect([send({ [nullKey('role')]: true }), send({}, { role: null })]).toEqual([
      { role: null },
      { role: null },
    ]);
    expect(send({ [nullKey('role')]: false }, { role: null })).toEqual({});
  });

  test('null is offered only where it is allowed, also for objects and lists', () => {
    const { field, send } = formOf(
      object({
        a: string,
        b: { ...object({ c: integer }, 'c'), type: ['object', 'null'] },
        d: { ...list(string), nullable: true },
      }),
    );
    expect(field('a')?.nullable).toBeUndefined();
    expect(send({}, { a: null, b: null, d: null })).toEqual({ b: null, d: null });
  });

  test('what is typed and then cleared is left out', () => {
    const { send } = formOf(
      object({
        a: { ...string, default: 'x' },
        b: integer,
        c: list({ enum: ['x'] }),
        d: list(string),
        e: {},
      }),
    );
    expect(send({ a: '', b: '', c: [], d: [{ value: '' }], e: ' ' })).toEqual({});
  });

  test('a required string or list may be empty, unless its schema says otherwise', () => {
    expect(
      formOf(object({ a: string, b: list(string), c: list({ enum: [1] }) }, 'a', 'b', 'c')).send({}),
    ).toEqual({ a: '', b: [], c: [] });
    const strict = {
      a: { ...string, minLength: 1 },
      b: { ...string, pattern: '\\d' },
      c: { ...string, format: 'uuid' },
    };
    expect(formOf(object(strict, 'a', 'b', 'c')).send({})).toHaveLength(3);
  });

  test('0, false and the text [] are kept, at any depth', () => {
    const inner = { n: integer, on: { type: 'boolean' }, text: string };
    const { send } = formOf(object({ ...inner, group: object(inner), rows: list(object(inner, 'on')) }));
    const args = { n: 0, on: false, text: '[]', group: { on: false }, rows: [{ on: false }] };
    expect(send({}, args)).toEqual(args);
  });

  test('an untouched boolean is sent only if it is required or has a default', () => {
    const on = { type: 'boolean' };
    expect(formOf(object({ a: on, b: on, c: { ...on, default: true } }, 'b')).send({})).toEqual({
      b: false,
      c: true,
    });
  });

  test('defaults are prefilled, and one that the schema refuses is not', () => {
    const defaults = { a: 'x', b: 0, c: ['p', 'q'], d: { e: 2 }, f: [2], g: { any: 1 } };
    const types = {
      a: string,
      b: integer,
      c: list(string),
      d: object({ e: integer }),
      f: list({ enum: [1, 2] }),
      g: { type: 'object' },
    };
    const properties = Object.entries(types).map(([name, type]) => [
      name,
      { ...type, default: Reflect.get(defaults, name) },
    ]);
    const { send } = formOf(
      object({ ...Object.fromEntries(properties), bad: { enum: ['a', 'b'], default: 'c' } }),
    );
    expect(send({})).toEqual(defaults);
  });

  test('an optional object that is empty is dropped, whatever its children require or default to', () => {
    const { send } = formOf(
      object({
        at: object(
          { zip: integer, city: string, land: { ...string, default: 'NO' }, ok: { type: 'boolean' } },
          'zip',
          'city',
          'ok',
        ),
      }),
    );
    expect([send({}), send({ at: { city: '' } })]).toEqual([{}, {}]);
    expect(send({ at: { city: 'Oslo', ok: 'false' } })).toEqual(['at.zip: Fill in this field.']);
  });
});

describe('numbers, text and choices', () => {
  test.each([
    [{ type: 'number' }, '-74.01', -74.01],
    [integer, '1.5', 'Enter a whole number.'],
    [integer, '9007199254740993', 'This number is too large to keep exactly.'],
    [{}, '{"id": 9007199254740993}', 'A number here is too large to keep exactly.'],
    [{ type: 'number', exclusiveMinimum: 0 }, '0', 'Enter more than 0.'],
    [{ type: 'number', maximum: 1, exclusiveMaximum: true }, '1', 'Enter less than 1.'],
    [{ ...integer, exclusiveMaximum: 10 }, '10', 'Enter at most 9.'],
    [{ ...integer, minimum: 1, multipleOf: 5 }, '10', 10],
    [{ ...integer, minimum: 1, multipleOf: 5 }, '6', 'Use steps of 5 from 5.'],
    [{ ...string, pattern: '\\d' }, 'a1b', 'a1b'],
    [{ ...string, pattern: '^a|b$' }, 'ax', 'ax'],
    [{ ...string, pattern: '(?P<x>a)' }, 'b', 'b'],
    [{ ...string, maxLength: 2 }, 'abc', 'Use at most 2 characters.'],
    [{ ...string, format: 'uri' }, 'file:///a', 'file:///a'],
    [{ ...string, format: 'email' }, 'ada', 'Enter an email address, such as name@example.com.'],
    [{ ...string, format: 'date-time' }, '2030-01-31T09:30', new Date(2030, 0, 31, 9, 30).toJSON()],
    [{ ...string, format: 'date-time' }, '2030-01-31T09:30:00+02:00', '2030-01-31T09:30:00+02:00'],
    [{ enum: [1, 2] }, '2', 2],
    [{ enum: ['', '1', 1, true] }, '""', ''],
    [{ enum: ['{{input.a}}'] }, '"{\\u007binput.a}}"', '{{input.a}}'],
    [{ type: 'object' }, '[1]', 'Enter an object, such as {"key": "value"}.'],
    [{}, 'plain words', 'plain words'],
  ])('%j reads %j as %j', (a, entered, expected) => {
    const outcome = formOf(object({ a })).send({ a: entered });
    expect(outcome).toEqual(Array.isArray(outcome) ? [`a: ${expected}`] : { a: expected });
  });

  test('an empty text box shows an example, or else its pattern', () => {
    const { field } = formOf(object({ a: { ...string, examples: ['main'] }, b: { pattern: '^v\\d$' } }));
    expect([field('a')?.placeholder, field('b')?.placeholder]).toEqual(['main', 'Must match ^v\\d$']);
  });

  const titled = [
    { const: 'r', title: 'Red' },
    { const: 'g', title: 'Green' },
  ];
  test.each([
    ['select', { ...string, enum: ['r', 'g'], enumNames: ['Red', 'Green'] }],
    ['select', { ...string, title: 'Colour', oneOf: titled }],
    ['multiselect', list({ anyOf: titled })],
  ])('a %s shows the titles of %j', (input, a) => {
    const options = [
      { value: 'r', label: 'Red' },
      { value: 'g', label: 'Green' },
    ];
    expect(formOf(object({ a })).field('a')).toMatchObject({ input, options });
  });
});

describe('lists and variants', () => {
  test('rows send objects or plain values, and their limits hold once there are any', () => {
    const { send } = formOf(
      object({ a: list(object({ n: integer }, 'n')), b: list(integer, { minItems: 2, uniqueItems: true }) }),
    );
    expect(send({})).toEqual({});
    expect(send({ a: [{ n: '1' }, {}], b: [{ value: '0' }, { value: '2' }] })).toEqual({
      a: [{ n: 1 }],
      b: [0, 2],
    });
    expect(send({ b: [{ value: '1' }] })).toEqual(['b: Fill in at least 2 of these.']);
    expect(send({ b: [{ value: '1' }, { value: '1' }] })).toEqual(['b: Two of these are the same.']);
  });

  test('a root oneOf gets a picker, which is not sent and follows the prefill', () => {
    const { field, send } = formOf({
      ...object({ note: string }),
      oneOf: [object({ id: integer }, 'id'), { ...object({ email: string }, 'email'), title: 'By email' }],
    });
    expect(field('variant')?.options).toEqual([
      { value: 1, label: 'ID' },
      { value: 2, label: 'By email' },
    ]);
    expect(send({ variant: 2, id: '1', email: 'a', note: 'n' })).toEqual({ email: 'a', note: 'n' });
    expect(send({}, { email: 'a' })).toEqual({ email: 'a' });
  });

  const tagged = (op: string, value: object) => object({ op: { const: op }, value }, 'op', 'value');
  test.each<[string, JsonObject]>([
    [
      'tagged rows',
      object({
        a: list({
          oneOf: [
            tagged('n', integer),
            tagged('b', { type: 'boolean' }),
            tagged('j', {}),
            tagged('l', list(string)),
          ],
        }),
      }),
    ],
    ['a tagged root', { oneOf: [tagged('b', { type: 'boolean' }), tagged('n', { ...integer, default: 1 })] }],
    [
      'several types',
      object(
        {
          a: { type: ['string', 'integer', 'boolean', 'null'] },
          b: { anyOf: [string, list(string), object({ c: integer }, 'c')] },
        },
        'a',
      ),
    ],
    [
      'exactly one of two',
      { ...object({ a: string, b: integer }), oneOf: [{ required: ['a'] }, { required: ['b'] }] },
    ],
    ['lists of lists', object({ a: list(list({ type: 'number' }, { minItems: 2 })) }, 'a')],
    [
      'odd names',
      object(
        { 'a.b': object({ 'c d': { type: ['string', 'number'] } }), constructor: string, tool: string },
        'unlisted',
      ),
    ],
    ['other keys', { ...object({ a: string }), additionalProperties: string }],
    ['a tuple', object({ a: { type: 'array', prefixItems: [string, integer] } })],
    [
      'formats',
      object(
        Object.fromEntries(
          [
            'uri',
            'uuid',
            'time',
            'duration',
            'ipv4',
            'ipv6',
            'hostname',
            'byte',
            'date',
            'date-time',
            'email',
          ].map((format) => [format, { ...string, format }]),
        ),
      ),
    ],
  ])('Ajv accepts what the form sends for %s', (_, schema) => {
    expect(formFaults(formOf(schema).form, schema)).toEqual([]);
  });

  test('a schema that names no inputs but allows any gets a JSON editor', () => {
    expect(formOf({ type: 'object', additionalProperties: true }).send({ other: '{"a":1}' })).toEqual({
      a: 1,
    });
    expect(formOf({ $ref: 'https://example.com/a.json' }).send({ arguments: '{"a":1}' })).toEqual({ a: 1 });
    expect(fieldsOfSchema(object({}))).toEqual([]);
  });

  test("the engine holds a call to such a form's rules, and keeps its values", () => {
    const { form } = formOf(
      object({ a: { type: ['string', 'null'] }, b: list(integer), c: { type: 'object' } }),
    );
    const args = { a: null, b: [1], c: { d: null } };
    expect(checkSubmission(form, args)).toEqual({ values: args, errors: [] });
    expect(checkSubmission(form, { b: [1.5] }).errors).toHaveLength(1);
  });
});

describe('layout', () => {
  test('required inputs come first, and many optional ones are folded away', () => {
    const properties = Object.fromEntries(Array.from({ length: 41 }, (_, at) => [`p${at}`, string]));
    const nodes = fieldsOfSchema(object(properties, 'p40'));
    expect(nodes.map(({ props }) => 'label' in props && props.label)).toEqual([
      'P40',
      'P0',
      'P1',
      'P2',
      '37 more options',
    ]);
  });

  test('a long description is folded, and none is read as a binding', () => {
    const rest = `${'word '.repeat(60)}end.`;
    const { field } = formOf(
      object({ a: { description: `Takes e.g. this. ${rest}` }, b: { description: '{{data.secret}}' } }),
    );
    expect(field('a')).toMatchObject({ help: 'Takes e.g. this.', details: rest });
    expect(field('b')?.help).toBe('{\u200b{data.secret}}');
  });
});
