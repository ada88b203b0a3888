import { expect, test } from 'vitest';
import type { ViewNode } from '#shared/project/schema.ts';
import { fieldNode, formNode, groupNode, stepNode, stepsNode } from '#shared/testing/samples.ts';
import { newFieldPlace } from './new-field-place.ts';

const when = { path: 'state.form.a', op: 'isEmpty' } as const;

test.each<[string, ViewNode[], string, number]>([
  ['in an empty form', [], 'form', 0],
  ['after a group, not in it', [groupNode('address', fieldNode('city'))], 'form', 1],
  [
    'in the last step that always shows',
    [stepsNode(stepNode('one', fieldNode('a')), { ...stepNode('two', fieldNode('b')), when })],
    'one',
    1,
  ],
  ['in the first step, while all are empty', [stepsNode(stepNode('one'), stepNode('two'))], 'one', 0],
])('a new field goes %s', (_name, children, parent, index) => {
  expect(newFieldPlace(formNode(...children))).toEqual({ parent, index });
});
