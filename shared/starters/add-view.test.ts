import { expect, test } from 'vitest';
import { applyEdits } from '../edits/apply.ts';
import type { Project } from '../project/schema.ts';
import { contactProject } from '../testing/samples.ts';
import { addViewEdits, projectFromDraft, removeViewEdits } from './add-view.ts';
import { chartDraft, pairedRows } from './drafts.ts';
import { calledTools, collectionOf, documentOf } from './view-tools.ts';

function firstView({ views: [view] }: Project) {
  if (!view) throw new Error('The project has no view.');
  return view;
}

function twoForms(): Project {
  const project = contactProject();
  return applyEdits(project, addViewEdits(project, firstView(project)).edits);
}

const toolsLeft = (project: Project) =>
  applyEdits(project, removeViewEdits(project, firstView(project))).tools.map(({ name }) => name);

test('a form gets a tool that opens it, one for the app that stores, and one that lists', () => {
  const project = contactProject();

  expect(project.tools).toMatchObject([
    { name: 'show_contact_us', view: 'form-view' },
    {
      name: 'submit_contact_us',
      visibility: ['app'],
      source: { collection: 'submissions', operation: 'add' },
    },
    { name: 'list_contact_us', source: { collection: 'submissions', operation: 'list' } },
  ]);
  expect(calledTools(project.views)).toEqual(['submit_contact_us']);
  expect(documentOf(project, firstView(project)).tool).toBe('show_contact_us');
});

test('a chart gets only its opener, named after its kind if the title gives no name', () => {
  const project = projectFromDraft(chartDraft('売上', { chart: 'bar', ...pairedRows(['a'], [1]) }));
  expect(project).toMatchObject({ name: '売上', tools: [{ name: 'show_chart' }] });
});

test('a copy of a form gets its own tools and collection', () => {
  const { views, tools } = twoForms();
  expect(calledTools(views)).toEqual(['submit_contact_us', 'submit_contact_us_2']);
  expect(tools.slice(4).map(collectionOf)).toEqual(['submissions_2', 'submissions_2']);
});

test('removing a view removes its own tools', () => {
  expect(toolsLeft(twoForms())).toEqual(['show_contact_us_2', 'submit_contact_us_2', 'list_contact_us_2']);
});

test('removing a view keeps the tools that another view uses', () => {
  const shared = applyEdits(twoForms(), [
    { op: 'set', id: 'form-2', path: 'props.tool', value: 'submit_contact_us' },
  ]);
  expect(toolsLeft(shared).slice(0, 2)).toEqual(['submit_contact_us', 'list_contact_us']);
});
