import { expect, it } from 'vitest';
import { COMPONENT_TYPES } from '#shared/catalog/catalog.ts';
import { applyEdits } from '#shared/edits/apply.ts';
import { emptyProject } from '#shared/project/parse.ts';
import { projectProblems } from '#shared/project/problems.ts';
import { allNodes } from '#shared/project/tree.ts';
import { addViewEdits, projectFromDraft } from '#shared/starters/add-view.ts';
import { chartDraft, formDraft, pairedRows } from '#shared/starters/drafts.ts';
import { salesProject } from '#shared/testing/sales.ts';
import { startEditLog } from './edit-log.ts';
import { looseEnds } from './loose-ends.ts';
import { readModelEdit } from './model-edit.ts';
import { replyReader } from './reply-reader.ts';
import { systemPrompt } from './system-prompt.ts';
import { addField } from './testing/fake-model.ts';

const form = projectFromDraft(
  formDraft(
    'Contact',
    ['Name', 'Email'].map((label) => ({ name: label, label, input: 'text' })),
  ),
);
const days = Array.from({ length: 40 }, (_, at) => at);
const project = applyEdits(
  form,
  addViewEdits(form, chartDraft('Visits', { chart: 'line', ...pairedRows(days.map(String), days) })).edits,
);
const set = (id: string, path: string, value: unknown = 'x') => ({ op: 'set', id, path, value });

function logAfter(edits: object[], viewId = 'form-view', selected?: string, start = project) {
  const log = startEditLog(start, viewId, selected);
  for (const edit of edits) log.accept(readModelEdit(JSON.stringify(edit)));
  return log;
}

it('lists every component in the system prompt, whose own example is accepted', () => {
  for (const type of COMPONENT_TYPES) expect(systemPrompt()).toContain(`\n${type}: `);
  const example = systemPrompt()
    .split('# Example')[1]
    .match(/^\{"op".*/gm)
    .map((line) => JSON.parse(line));
  const made = logAfter(example, '', undefined, emptyProject()).project();
  expect([allNodes(made.views[0].root).length, projectProblems(made)]).toEqual([5, []]);
});

it('follows the ids that the model gave, though the project has them elsewhere', () => {
  const log = logAfter([
    addField('Chart', {}, 'form'),
    set('chart', 'props.label', 'Mine'),
    set('field', 'props.required', null),
  ]);
  expect(log.view().root.children[0].children.at(-1)).toMatchObject({
    id: 'field-3',
    props: { label: 'Mine' },
  });
  expect(log.project().views[1]).toBe(project.views[1]);
});

it.each([
  ['another view', set('chart', 'props.title'), /no component/],
  ['all the props at once', set('field', 'props', {}), /one prop at a time/],
  ['the children at once', set('form', 'children', []), /one prop at a time/],
  ["the view's root", set('view', 'root', {}), /Only title/],
  ["the project's tools", set('project', 'tools', []), /Only theme/],
  ['an id that is taken', addField('Field', {}, 'form'), /is taken/],
  ['a field outside a form', addField('City', {}, 'root'), /inside a Form/],
  ['HTML', { op: 'add', parent: 'root', node: { type: 'Html', props: {} } }, /Expected a component/],
])('refuses to change %s', (_, edit, reason) => {
  expect(() => logAfter([edit])).toThrow(reason);
});

it('keeps within a selection, and may add beside it', () => {
  const scoped = (...edits: object[]) => logAfter(edits, 'form-view', 'field-2');
  expect(
    scoped(set('field-2', 'props.label'), addField('City', {}, 'form'), set('city', 'props.help')).edits,
  ).toHaveLength(3);
  for (const edit of [set('field', 'props.label'), { op: 'remove', id: 'form' }, set('view', 'title')])
    expect(() => scoped(edit)).toThrow(/outside the selection/);
});

it('does not let rows be replaced that the model saw only some of', () => {
  expect(() => logAfter([set('chart', 'props.rows', [])], 'chart-view')).toThrow(/only part/);
  expect(
    logAfter([set('chart', 'props.rows[40]', { label: '40', value: 1 })], 'chart-view').view().root
      .children[0].props.rows,
  ).toHaveLength(41);
});

it('finds a column or a tool that is not there', () => {
  const sales = salesProject();
  const button = { type: 'Button', props: { label: 'Go', actions: [{ type: 'callTool', tool: 'ghost' }] } };
  const log = logAfter(
    [set('chart', 'props.y', 'Sales'), { op: 'add', parent: 'root', node: button }],
    sales.views[0].id,
    undefined,
    sales,
  );
  expect(looseEnds(log.project(), log.view()).map(({ message }) => message)).toEqual([
    'The dataset has no column "Sales".',
    'No tool is named ghost.',
  ]);
});

it.each([
  ['{"op":"a"}\n{"op":"b","t":"} {\\"x"}\nDone.', ['a', 'b'], 'Done.'],
  ['Here:\n```json\n[\n  {\n    "op": "a"\n  },\n  {"op":"b"}\n]\n```', ['a', 'b'], 'Here:'],
  ['<think>Maybe {"op":"no"}?</think>{"op":"a"} It reads {{data.x}}.', ['a'], 'It reads {{data.x}}.'],
  ['{"op":"a","n":{"x":1}\n{"op":"b"}\n{"op":"c"', ['broken', 'b', 'broken'], ''],
])('finds the edits in %j, wherever its pieces end', (reply, expected, words) => {
  for (const size of [1, 5, 1000]) {
    const found = [];
    const reader = replyReader((json) => {
      try {
        found.push(JSON.parse(json).op);
      } catch {
        found.push('broken');
      }
    });
    for (let at = 0; at < reply.length; at += size) reader.read(reply.slice(at, at + size));
    expect([reader.end(), found]).toEqual([words, expected]);
  }
});
