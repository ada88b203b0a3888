import { expect, test } from 'vitest';
import { fieldNode, formNode, viewOf } from '../testing/samples.ts';
import { viewProblems } from './problems.ts';
import type { View, ViewNode } from './schema.ts';

const form = (...fields: ViewNode[]) => viewOf(formNode(...fields));
const metric = (id: string): ViewNode => ({
  id,
  type: 'Metric',
  props: { title: id, value: 1, name: 'total' },
});
const twice = ['1', { value: 1, label: 'One' }];

test('a finished view has no problems', () => {
  expect(viewProblems(form(fieldNode('a'), fieldNode('b', { input: 'select', options: ['x'] })))).toEqual([]);
});

test.each<[string, View, string, string]>([
  ['a blank title', { ...viewOf(), title: ' ' }, 'view', 'title'],
  ['a form with no fields', form(), 'form', 'children'],
  ['a blank label', form(fieldNode('a', { label: ' ' })), 'a', 'label'],
  ['a select with no options', form(fieldNode('a', { input: 'select' })), 'a', 'options'],
  ['a repeated option', form(fieldNode('a', { input: 'select', options: twice })), 'a', 'options'],
  ['a repeated field name', form(fieldNode('a'), fieldNode('b', { name: 'a' })), 'b', 'name'],
  ['a repeated widget name', viewOf(metric('a'), metric('b')), 'b', 'name'],
])('points at %s', (_name, view, id, prop) => {
  expect(viewProblems(view)).toMatchObject([{ id, prop }]);
});

test('fields that show under conditions may share a name', () => {
  const shown = (id: string, op: 'isEmpty' | 'isNotEmpty'): ViewNode => ({
    ...fieldNode(id, { name: 'detail' }),
    when: { path: 'state.form.topic', op },
  });
  expect(viewProblems(form(shown('a', 'isEmpty'), shown('b', 'isNotEmpty')))).toEqual([]);
});
