import { expect, test } from 'vitest';
import { applyEdits } from '../edits/apply.ts';
import { emptyProject } from '../project/parse.ts';
import { node } from '../templates/template.ts';
import { contactProject } from '../testing/samples.ts';
import { addProjectEdits } from './add-project.ts';
import { projectFromDraft } from './add-view.ts';
import { calledTools, collectionOf } from './view-tools.ts';

test('into an empty project, nothing is renamed', () => {
  const added = contactProject();
  const { edits, viewId } = addProjectEdits(emptyProject(), added);
  expect(applyEdits(emptyProject(added.name), edits)).toEqual(added);
  expect(viewId).toBe('form-view');
});

test('a second copy opens its own view, and calls its own tools and collection', () => {
  const project = contactProject();
  const { views, tools } = applyEdits(project, addProjectEdits(project, project).edits);

  expect(calledTools(views[1])).toEqual(['submit_contact_us_2']);
  expect(tools.slice(3).map((tool) => [tool.name, tool.view ?? collectionOf(tool)])).toEqual([
    ['show_contact_us_2', 'form-view-2'],
    ['submit_contact_us_2', 'submissions_2'],
    ['list_contact_us_2', 'submissions_2'],
  ]);
});

test('a "go to" action follows its target to its new id', () => {
  const button = node('Button', { label: 'Go', actions: [{ type: 'goTo', target: 'tab' }] });
  const root = node('Page', {}, button, node('Tabs', {}, node('Tab', { label: 'One' })));
  const project = projectFromDraft({ kind: 'dashboard', title: 'Tabs', root });

  expect(applyEdits(project, addProjectEdits(project, project).edits).views[1]?.root.children).toMatchObject([
    { props: { actions: [{ target: 'tab-2' }] } },
    { children: [{ id: 'tab-2' }] },
  ]);
});
