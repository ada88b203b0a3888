import { expect, test } from 'vitest';
import { emptyProject } from '../project/parse.ts';
import { addViewEdits, projectFromDraft } from '../starters/add-view.ts';
import { formDraft } from '../starters/drafts.ts';
import { applyEdits } from './apply.ts';
import { describeChanges } from './describe-changes.ts';
import { spareHandEdits } from './spare-hand-edits.ts';

const project = projectFromDraft(
  formDraft(
    'Contact',
    ['Name', 'Email', 'City', 'Note'].map((label) => ({ name: label, label, input: 'text', required: true })),
  ),
);
const set = (id: string, prop: string, value?: unknown) => ({ op: 'set', id, path: `props.${prop}`, value });

test.each([
  [[set('field-2', 'required'), set('field-2', 'input', 'email')], ['Email: kind set to email, optional']],
  [[{ op: 'move', id: 'field-4', index: 0 }], ['Moved the field “Note”']],
  [[{ op: 'move', id: 'field', index: 3 }], ['Moved the field “Name”']],
  [[{ op: 'remove', id: 'field-3' }], ['Removed the field “City”']],
  [
    [
      { op: 'add', parent: 'form', index: 0, value: { id: 'grid', type: 'Grid', props: { columns: 2 } } },
      { op: 'move', id: 'field', parent: 'grid', index: 0 },
    ],
    ['Added the grid'],
  ],
  [[{ op: 'set', id: 'form-view', path: 'title', value: 'Hello' }], ['Renamed the view to “Hello”']],
  [[set('field', 'label', 'Name')], []],
  [
    [
      { op: 'remove', id: 'field-3' },
      {
        op: 'add',
        parent: 'form',
        value: { id: 'field-3', type: 'Field', props: { name: 'a', label: 'Age', input: 'number' } },
      },
    ],
    ['Added the field “Age”', 'Removed the field “City”'],
  ],
])('%j is described as %j', (edits, lines) => {
  expect(describeChanges(project, edits, 'form-view')).toEqual(lines);
});

test('a new view is one line', () => {
  expect(
    describeChanges(emptyProject(), addViewEdits(emptyProject(), project.views[0]).edits, 'form-view'),
  ).toEqual(['Made the form “Contact”: Name, Email, City, Note']);
});

test('planned edits give way to those made by hand meanwhile', () => {
  const now = applyEdits(project, [
    set('field', 'label', 'Mine'),
    set('field-3', 'help', 'Mine'),
    { op: 'remove', id: 'field-4' },
  ]);
  const kept = [set('field', 'required'), set('field-2', 'label', 'Theirs')];
  const planned = [
    set('field', 'label', 'Theirs'),
    ...kept,
    { op: 'remove', id: 'field-3' },
    set('field-4', 'label', 'Gone'),
  ];
  expect(spareHandEdits(planned, project, now)).toEqual(kept);
});
