import { expect, test } from 'vitest';
import { applyEdits } from '../edits/apply.ts';
import type { Project } from '../project/schema.ts';
import { contactProject, issuesOf } from '../testing/samples.ts';
import { collectionEdits } from './add-collection.ts';
import { openerOf } from './view-tools.ts';

const LIST = { type: 'collection', collection: 'tasks', operation: 'list' };

function withCollection(project: Project, name: string, viewId?: string) {
  return applyEdits(project, collectionEdits(project, name, viewId));
}

function addedNames(before: Project, name: string) {
  const { tools } = withCollection(before, name);
  return tools.slice(before.tools.length).map((tool) => tool.name);
}

test('a collection gets four tools, and gets them only once', () => {
  const project = contactProject();
  expect(addedNames(project, 'tasks')).toEqual(['add_tasks', 'list_tasks', 'update_tasks', 'delete_tasks']);
  expect(addedNames(withCollection(project, 'tasks'), 'tasks')).toEqual([]);
});

test('a tool name that is taken gets a number', () => {
  expect(addedNames(contactProject(), 'contact_us')).toContain('list_contact_us_2');
});

test('a view opens with the list, and gets an opener if it has none', () => {
  const project = contactProject();
  const unopened = applyEdits(project, [{ op: 'remove', id: 'show-tool' }]);

  for (const start of [project, unopened]) {
    const opener = openerOf(withCollection(start, 'tasks', 'form-view'), 'form-view');
    expect(opener).toMatchObject({ name: 'show_contact_us', source: LIST });
  }
});

test.each(['', 'My tasks', 'x'.repeat(49)])('the name "%s" is refused', (name) => {
  expect(issuesOf(() => collectionEdits(contactProject(), name))[0]?.message).toContain('lower-case');
});
