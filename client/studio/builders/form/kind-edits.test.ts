import { expect, test } from 'vitest';
import { forms, INPUT_KINDS, type InputKind } from '#shared/catalog/forms.ts';
import { applyEdits } from '#shared/edits/apply.ts';
import { emptyProject } from '#shared/project/parse.ts';
import { viewProblems } from '#shared/project/problems.ts';
import type { NodeOf } from '#shared/project/schema.ts';
import { nodesOfType } from '#shared/project/tree.ts';
import { fieldNode, formNode, viewOf } from '#shared/testing/samples.ts';
import { kindEdits } from './kind-edits.ts';

function viewsAfter(field: NodeOf<'Field'>, input: InputKind) {
  const value = viewOf(formNode(field));
  return applyEdits(emptyProject(), [{ op: 'add', parent: 'views', value }, ...kindEdits(field, input)])
    .views;
}

test('a new field of any kind can become any other, with nothing left to mend', () => {
  const fields = (forms.Field.presets ?? []).map(({ props }) => fieldNode('field', props));
  const views = fields.flatMap((field) => INPUT_KINDS.flatMap((input) => viewsAfter(field, input)));
  expect(views).toHaveLength(INPUT_KINDS.length ** 2);
  expect(views.flatMap(viewProblems)).toEqual([]);
});

test('a number keeps its default and limits as a slider', () => {
  const values = { default: 4, min: 2, max: 8, step: 2 };
  const views = viewsAfter(fieldNode('size', { input: 'number', ...values }), 'slider');
  expect(views.flatMap(({ root }) => nodesOfType(root, 'Field'))).toMatchObject([{ props: values }]);
});
