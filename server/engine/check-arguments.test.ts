import { describe, expect, test } from 'vitest';
import { emptyProject } from '#shared/project/parse.ts';
import type { PropsOf, ViewNode } from '#shared/project/schema.ts';
import {
  fieldNode,
  formNode,
  groupNode,
  rowsNode,
  stepNode,
  stepsNode,
  viewOf,
} from '#shared/testing/samples.ts';
import { addTool, engineOf } from './testing/engine-of.ts';

/** Sends arguments to the tool of a form with these contents. */
function senderOf(...children: ViewNode[]) {
  const { call } = engineOf(emptyProject(), [
    { op: 'add', parent: 'views', value: viewOf({ ...formNode(...children), props: { tool: 'add' } }) },
    addTool('add', { type: 'collection', collection: 'notes', operation: 'add' }),
  ]);
  return (args: object) => call('add', args);
}

test.each<[Partial<PropsOf<'Field'>>, unknown, unknown, string]>([
  [{ input: 'integer' }, 2, 2.5, 'whole number'],
  [{ input: 'number', min: 0 }, 0, -1, 'at least 0'],
  [{ input: 'number', step: 0.1 }, 0.3, 0.35, 'steps of 0.1'],
  [{ input: 'slider' }, 100, 101, 'at most 100'],
  [{ input: 'rating' }, 5, 6, 'at most 5'],
  [{ input: 'url' }, 'https://example.com', 'javascript:void(0)', 'web address'],
  [{ input: 'tel' }, '+47 555 0100', 'soon', 'phone number'],
  [{ input: 'date' }, '2032-02-29', '2031-02-29', 'Enter a date'],
  [{ input: 'datetime', max: '2031-01-01' }, '2031-01-01T23:59', '2031-01-02T00:00', 'or earlier'],
  [{ input: 'checkbox', required: true }, true, false, 'must be on'],
  [{ input: 'switch' }, false, 'maybe', 'true or false'],
  [{ input: 'radio', options: ['S', 'M'] }, 'S', 'L', 'one of the options'],
  [{ input: 'multiselect', options: ['S', 'M'], max: 1 }, ['S'], ['S', 'M'], 'at most 1'],
  [{ input: 'select', tool: 'cities', required: true }, 7, undefined, 'Choose an option'],
  [{ minLength: 2 }, 'ab', 'a', 'at least 2 characters'],
  [{ maxLength: 2 }, '🍵🍵', 'abc', 'at most 2 characters'],
  [{ pattern: '[A-Z]{2}', message: 'Two capitals.' }, 'NO', 'NOR', 'Two capitals.'],
])('a field with %j stores %j and refuses %j', async (props, good, bad, words) => {
  const send = senderOf(fieldNode('value', props));
  expect((await send({ value: good })).data).toMatchObject({ record: { value: good } });
  expect(await send({ value: bad })).toMatchObject({ isError: true, text: expect.stringContaining(words) });
});

test('a skipped step neither blocks a call nor is stored', async () => {
  const when = { path: 'state.form.firm', op: 'equals', value: true } as const;
  const company = { ...stepNode('Company', fieldNode('vat', { required: true })), when };
  const send = senderOf(stepsNode(stepNode('You', fieldNode('firm', { input: 'checkbox' })), company));

  expect((await send({ firm: true })).text).toContain('vat: Fill in this field.');
  expect((await send({ firm: false })).isError).toBeFalsy();
  const { data } = await send({ firm: false, vat: 'NO-1' });
  expect(data).toHaveProperty('record.firm', false);
  expect(data).not.toHaveProperty('record.vat');
});

test('an error inside a group or a row names its path', async () => {
  const send = senderOf(
    groupNode('address', fieldNode('city')),
    rowsNode('lines', {}, fieldNode('count', { input: 'integer' })),
  );
  const { text } = await send({ address: { town: 'Oslo' }, lines: [{ count: 1 }, { count: 'two' }] });
  expect(text).toContain('address.town: The form has no such field');
  expect(text).toContain('lines[1].count: Enter a number');
});

describe('a pattern that backtracks for ever is stopped', () => {
  const pattern = '^(a+)+$';
  const code = `${'a'.repeat(60)}!`;
  const schema = { type: 'object', properties: { code: { type: 'string', pattern } } };

  test('in a field, and the next call is answered', async () => {
    const send = senderOf(fieldNode('code', { pattern }));
    expect((await send({ code })).text).toContain('code: Matching the pattern took too long');
    expect((await send({ code: 'aaa' })).data).toMatchObject({ record: { code: 'aaa' } });
  });

  test.each(['inputSchema', 'outputSchema'])("in a tool's %s", async (key) => {
    const source = { type: 'examples', examples: [{ result: { code } }] };
    const { call } = engineOf(emptyProject(), [addTool('echo', source, { [key]: schema })]);
    expect(await call('echo', key === 'inputSchema' ? { code } : {})).toMatchObject({
      isError: true,
      text: expect.stringContaining('took too long'),
    });
  });
});
