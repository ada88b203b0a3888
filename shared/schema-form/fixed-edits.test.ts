import { expect, test } from 'vitest';
import { modEdits } from '../connections/mod.ts';
import { applyEdits } from '../edits/apply.ts';
import type { JsonObject } from '../json.ts';
import { projectProblems } from '../project/problems.ts';
import type { Project } from '../project/schema.ts';
import { nodesOfType } from '../project/tree.ts';
import { fixedEdits } from './fixed-edits.ts';
import { projectOfTools } from './testing/project-of-tools.ts';
import { toolViewEdits } from './tool-views.ts';

const string = { type: 'string' };
const filter = { type: 'object', properties: { owner: string, label: string } };
const inputSchema = { type: 'object', properties: { owner: string, repo: string, filter } };
const bare = projectOfTools([{ name: 'issues', inputSchema }]);
const project = applyEdits(bare, toolViewEdits(bare).edits);

const fieldsOf = ({ views }: Project) =>
  views.flatMap(({ root }) => nodesOfType(root, 'Field')).map(({ props }) => props.name);
const fix = (before: Project, fixed?: JsonObject) =>
  applyEdits(before, fixedEdits(before, before.tools[0], fixed));

test('fixing an argument takes its input out of the form, but not a namesake inside a group', () => {
  expect(fieldsOf(fix(project, { owner: 'me' }))).toEqual(['repo', 'owner', 'label']);
  expect(fieldsOf(fix(project, { filter: {} }))).toEqual(['owner', 'repo']);
});

test('an argument that is open again gets its input back', () => {
  const after = fix(fix(project, { repo: 'a', filter: {} }), { repo: 'a' });
  expect(fieldsOf(after)).toEqual(['owner', 'owner', 'label']);
  expect(fieldsOf(fix(after))).toEqual(['owner', 'owner', 'label', 'repo']);
  expect(projectProblems(fix(after))).toEqual([]);
});

test('mod after ui does the same', () => {
  const edits = modEdits(project, { op: 'fix', tool: '*', arguments: { repo: 'a' } });
  expect(fieldsOf(applyEdits(project, edits))).toEqual(['owner', 'owner', 'label']);
});

test('a picker stays, since its variants show by it', () => {
  const variant = (kind: string) => ({
    properties: { kind: { const: kind }, [kind]: string },
    required: ['kind'],
  });
  const tool = projectOfTools([
    { name: 'a', inputSchema: { type: 'object', oneOf: ['x', 'y'].map(variant) } },
  ]);
  const after = fix(applyEdits(tool, toolViewEdits(tool).edits), { kind: 'x' });
  expect(fieldsOf(after)).toEqual(['kind', 'x', 'y']);
});
