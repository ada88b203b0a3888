import { expect, test } from 'vitest';
import { applyEdits } from '#shared/edits/apply.ts';
import { contactProject } from '#shared/testing/samples.ts';
import { nodeIdAround, spanOf } from './json-places.ts';
import { readJsonText } from './read-json-text.ts';

const project = contactProject();
const [view] = project.views;
const text = JSON.stringify(view, null, 2);
const read = (typed: string) => readJsonText(typed, 'view', project, view);

test.each([
  ['"input": "email"', '"input": "emial"', '"emial"', 'Invalid option'],
  ['"label": "Email"', '"label": "Email", "colour": 1', '"colour"', 'Unrecognized key'],
  ['"id": "field-2"', '"id": "field"', '"field"', 'already in use'],
  ['"id": "form-view"', '"id": "other"', '"other"', 'must stay'],
  ['"label": "Email"', '"label": Email', 'E', 'Unexpected token'],
])('%s changed to %s is marked at %s', (from, to, marked, message) => {
  const typed = text.replace(from, to);
  const [mistake] = read(typed).mistakes;
  const span = spanOf(typed, mistake);

  expect(mistake.message).toContain(message);
  expect(typed.slice(span.from, span.to)).toBe(marked);
});

test('a new title keeps the form connected to its renamed tool', () => {
  const next = applyEdits(project, read(text.replace('Contact us', 'Write in')).edits);
  expect([next.views[0].root.children[0].props.tool, next.tools[1].name]).toEqual([
    'submit_write_in',
    'submit_write_in',
  ]);
});

test('the whole project becomes exactly what was typed', () => {
  const wanted = { ...project, name: 'Other', views: [{ ...view, title: 'Write in' }] };
  expect(applyEdits(project, readJsonText(JSON.stringify(wanted), 'project', project, view).edits)).toEqual(
    wanted,
  );
});

test('the cursor picks the innermost node', () => {
  expect(nodeIdAround(text, text.indexOf('Sales'))).toBe('field-2');
  expect(nodeIdAround(text, 3)).toBeUndefined();
});
