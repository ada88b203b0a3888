import { expect, test } from 'vitest';
import { LIMITS } from '../limits.ts';
import { emptyProject } from '../project/parse.ts';
import type { Project } from '../project/schema.ts';
import { addProjectEdits } from '../starters/add-project.ts';
import { calledTools } from '../starters/view-tools.ts';
import { contactProject } from '../testing/samples.ts';
import { applyEdits } from './apply.ts';
import type { Edit } from './edit.ts';
import { renameCalls } from './follow-renames.ts';
import { fixNames, record, startHistory, undo } from './history.ts';

const edited = (...edits: Edit[]) => applyEdits(contactProject(), edits);
const retitle = (value: string): Edit => ({ op: 'set', id: 'form-view', path: 'title', value });
const rename = (id: string, value: string): Edit => ({ op: 'set', id, path: 'name', value });
const names = ({ tools }: Project) => tools.map(({ name }) => name);

test("tools follow their view's title, and the form follows its tool", () => {
  const project = edited(retitle('Café orders'));
  expect(names(project)).toEqual(['show_cafe_orders', 'submit_cafe_orders', 'list_cafe_orders']);
  expect(calledTools(project.views)).toEqual(['submit_cafe_orders']);
});

test('a name that someone chose stays', () => {
  const project = edited(rename('submit-tool', 'send_message'), retitle('Orders'));
  expect(names(project)).toEqual(['show_orders', 'send_message', 'list_orders']);
  expect(calledTools(project.views)).toEqual(['send_message']);
});

test('a name that is taken gets a number', () => {
  expect(names(edited(rename('list-tool', 'show_orders'), retitle('Orders')))[0]).toBe('show_orders_2');
});

test('a name stays if following the title would make it too long', () => {
  const long = `${'a'.repeat(40)}_contact_us`;
  expect(names(edited(rename('show-tool', long), retitle('b'.repeat(40))))[0]).toBe(long);
});

test('a column or an argument named "tool" is data', () => {
  const props = { tool: 'saw', rows: [{ tool: 'saw' }], arguments: { tool: 'saw' } };
  expect(renameCalls(props, new Map([['saw', 'drill']]))).toEqual({ ...props, tool: 'drill' });
});

test('once names are fixed a title leaves them alone, even after an undo', () => {
  const history = undo(fixNames(record(startHistory(contactProject()), [retitle('Orders')], 0)));
  expect(names(applyEdits(history.present, [retitle('Sales')]))).toEqual(names(contactProject()));
});

test('a project is named after its first view until someone names it', () => {
  const added = applyEdits(emptyProject(), addProjectEdits(emptyProject(), contactProject()).edits);
  const nameAfter = (...steps: Edit[]) => steps.reduce((now, step) => applyEdits(now, [step]), added).name;

  expect(nameAfter()).toBe('Contact us');
  expect(nameAfter(retitle(''), retitle('Hello, {{input.name}}'))).toBe('Hello');
  expect(nameAfter(rename('project', 'Mine'), retitle('Orders'))).toBe('Mine');
});

test('a field is not given a name that would spoil what reads it', () => {
  const name = (id: string, value: string): Edit => ({ op: 'set', id, path: 'props.name', value });
  const reader = (text: string): Edit => ({
    op: 'add',
    parent: 'page',
    value: { id: 'reader', type: 'Text', props: { text } },
  });
  const reading = (text: string, to: string) => () =>
    edited(name('field', 'a'), reader(text), name('field', to));

  for (const to of ['a"', 'a}']) expect(reading('{{state.form.a}}', to)).toThrow('cannot hold');
  expect(reading('Nothing', 'a"')).not.toThrow();
  const full = '{{state.form.a}}'.padEnd(LIMITS.textLength, '.');
  expect(reading(full, 'b')).not.toThrow();
  expect(reading(full, 'longer')).toThrow('props.text');
});
