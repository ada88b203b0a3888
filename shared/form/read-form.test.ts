import { expect, test } from 'vitest';
import { fieldNode, formNode, gridNode } from '../testing/samples.ts';
import { readForm, withoutBlanks } from './read-form.ts';

const form = formNode(
  fieldNode('topic'),
  fieldNode('user.age', { input: 'number' }),
  fieldNode('constructor'),
  {
    ...gridNode('grid', fieldNode('order', { required: true })),
    when: { path: 'state.form.topic', op: 'equals', value: 'Refund' },
  },
);
const read = (values: object) => readForm(form, { state: { form: values } });

test('sends typed values, without blank fields or unknown keys', () => {
  expect(read({ topic: '', 'user.age': '0', extra: 1 })).toMatchObject({ errors: [] });
  expect(withoutBlanks(read({ topic: '', 'user.age': '0', extra: 1 }).values)).toStrictEqual({
    'user.age': 0,
  });
});

test('reports each field that is wrong, in order', () => {
  const { errors } = read({ topic: 'Refund', 'user.age': 'ten' });
  expect(errors.map(({ path }) => path)).toEqual(['user.age', 'order']);
});

test('a hidden field neither blocks the form nor gets sent', () => {
  expect(read({ topic: 'Other' }).errors).toEqual([]);
  expect(read({ topic: 'Other', order: 'A-1' }).values).toEqual({ topic: 'Other' });
});

test('a named form reads its own part of the state', () => {
  const state = { form: { topic: 'Wrong' }, search: { topic: 'Right' } };
  expect(readForm({ ...form, props: { name: 'search' } }, { state }).values).toEqual({ topic: 'Right' });
});
