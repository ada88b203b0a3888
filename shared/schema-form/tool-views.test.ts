import { expect, test } from 'vitest';
import { applyEdits } from '../edits/apply.ts';
import { projectProblems } from '../project/problems.ts';
import { nodesOfType } from '../project/tree.ts';
import { typesUsed } from '../resource/view-html.ts';
import { documentOf } from '../starters/view-tools.ts';
import { projectOfTools } from './testing/project-of-tools.ts';
import { toolViewEdits } from './tool-views.ts';

const string = { type: 'string' };
const object = (properties: unknown) => ({ type: 'object', properties });

function generate(...tools: ({ name: string } & Record<string, unknown>)[]) {
  const before = projectOfTools(tools);
  const { edits, notes } = toolViewEdits(before);
  const project = applyEdits(before, edits);
  expect(projectProblems(project)).toEqual([]);
  return { project, notes, forms: project.views.flatMap(({ root }) => nodesOfType(root, 'Form')) };
}

test('only tools that a model sees, and that nothing shows, get a view, and only once', () => {
  const { project, forms } = generate(
    { name: 'plain' },
    { name: 'hidden', hidden: true },
    { name: 'helper', visibility: ['app'] },
    { name: 'own', source: { type: 'upstream', connection: 'server', tool: 'own', ui: 'ui://own' } },
  );
  expect(project.tools.map(({ view }) => view)).toEqual(['plain-view', undefined, undefined, undefined]);
  expect(forms.map(({ props }) => props.tool)).toEqual(['plain']);
  expect(toolViewEdits(project).edits).toEqual([]);
  expect(toolViewEdits(project, ['plain']).notes).toEqual(['plain got no view. It has one already.']);
});

test('a fixed argument gets no field', () => {
  const { forms } = generate({
    name: 'a',
    inputSchema: object({ owner: string, repo: string }),
    fixed: { owner: 'me' },
  });
  expect(forms.flatMap((form) => nodesOfType(form, 'Field')).map(({ props }) => props.name)).toEqual([
    'repo',
  ]);
});

test('a malformed tool is named, and the rest get views', () => {
  const { project, notes } = generate({ name: 'broken', inputSchema: object('oops') }, { name: 'fine' });
  expect(notes).toEqual(['broken got no view. The schema\'s "properties" is not an object.']);
  expect(project.views.map(({ title }) => title)).toEqual(['Fine']);
});

test('a tool that views may not call shows only its result', () => {
  const { project, forms, notes } = generate({ name: 'a', visibility: ['model'] });
  expect([project.views.length, forms.length, notes]).toEqual([
    1,
    0,
    ['a got no form, because views may not call it.'],
  ]);
});

test.each([
  ['get_file', { destructiveHint: true }, true],
  ['write_file', { readOnlyHint: false, destructiveHint: false }, false],
  ['write_file', { readOnlyHint: false }, true],
  ['run_report', { readOnlyHint: true }, false],
  ['listMergeRequests', undefined, false],
  ['get_or_create_user', undefined, true],
  ['update_status', undefined, true],
  ['query', undefined, true],
])('%s with the annotations %j asks first: %s', (name, annotations, asks) => {
  expect(Boolean(generate({ name, annotations }).forms[0]?.props.confirm)).toBe(asks);
});

test("a prefix that all a server's tools have is not their verb", () => {
  const { forms } = generate({ name: 'git_status' }, { name: 'git_reset' }, { name: 'git_log' });
  expect(forms.map(({ props }) => Boolean(props.confirm))).toEqual([false, true, false]);
});

test('nothing in a view runs its tool but the form', () => {
  const { project } = generate({ name: 'delete_all' });
  const documents = JSON.stringify(project.views.map((view) => documentOf(project, view)));
  expect(documents).not.toMatch(/refresh/i);
});

test.each([
  [undefined, ['Chart', 'Markdown', 'Table']],
  [object({ temperature: { type: 'number' }, city: string }), []],
  [object({ n: { type: 'number' }, summary: string }), ['Markdown']],
  [object({ rows: { type: 'array', items: object({ id: { type: 'integer' }, name: string }) } }), ['Table']],
  [
    object({ rows: { type: 'array', items: object({ day: string, sales: { type: 'number' } }) } }),
    ['Chart', 'Table'],
  ],
  [object({ next: { $ref: '#' } }), ['Chart', 'Markdown', 'Table']],
])('a result of %j carries only %j', (outputSchema, parts) => {
  const types = generate({ name: 'get', outputSchema }).project.views.flatMap((view) => typesUsed({ view }));
  expect(types.filter((type) => /Chart|Markdown|Table/.test(type))).toEqual(parts);
});

test.each([
  ['Find a pet.\n\nGives one pet.', 'Gives one pet.'],
  ['find a pet', undefined],
  ['Find a pet by its id.', 'Find a pet by its id.'],
])('the description %j does not repeat the title under it', (description, shown) => {
  const { views } = generate({ name: 'a', title: 'Find a pet', description }).project;
  expect(nodesOfType(views[0].root, 'Page')[0].props.description).toBe(shown);
});
