import { expect, test } from 'vitest';
import { fieldNode, formNode, viewOf } from '../testing/samples.ts';
import { withPrefill } from './prefill.ts';

const { root } = viewOf(formNode(fieldNode('city'), fieldNode('note')));
const call = { input: { city: 'Oslo', note: 'Passed', unknown: 1 } };

test('arguments fill the fields that they name', () => {
  expect(withPrefill(root, { tab: 2 }, call)).toEqual({ tab: 2, form: { city: 'Oslo', note: 'Passed' } });
});

test('what someone has typed or cleared wins, and the state is not changed', () => {
  const state = { form: { note: '' } };
  expect(withPrefill(root, state, call)).toEqual({ form: { city: 'Oslo', note: '' } });
  expect(state).toEqual({ form: { note: '' } });
});
