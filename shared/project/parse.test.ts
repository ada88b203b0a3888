import { expect, test } from 'vitest';
import { LIMITS } from '../limits.ts';
import { contactProject, fieldNode, formNode, gridNode, issuesOf, viewOf } from '../testing/samples.ts';
import { emptyProject, parseProject } from './parse.ts';

const parseWith = (parts: object) => parseProject({ ...emptyProject(), ...parts });
const tool = { id: 'tool', name: 'show', source: { type: 'examples', examples: [] } };

test('a saved project opens unchanged', () => {
  expect(parseProject(JSON.parse(JSON.stringify(contactProject())))).toEqual(contactProject());
});

test('lists and theme that are left out get their defaults', () => {
  expect(parseProject({ schemaVersion: 1, name: 'Bare' })).toMatchObject({
    theme: { preset: 'host' },
    views: [],
    tools: [],
  });
});

test.each([null, 'text', [], { name: 'package' }])('%j is not a project', (value) => {
  expect(() => parseProject(value)).toThrow('not an MCP UI Studio project');
});

test('a project from a newer version says to update', () => {
  expect(() => parseProject({ schemaVersion: 99, future: true })).toThrow(/format 99.*Update/);
});

test.each<[string, object, string, string]>([
  ['a misspelt key', { veiws: [] }, '', 'veiws'],
  [
    'an unknown component',
    { views: [{ ...viewOf(), root: { type: 'Blink' } }] },
    'views[0].root.type',
    'Page',
  ],
  ['a root that is no Page', { views: [{ ...viewOf(), root: gridNode('grid') }] }, 'views[0].root', 'Page'],
  [
    'a field outside a form',
    { views: [viewOf(fieldNode('a'))] },
    'views[0].root.children[0]',
    'inside a Form',
  ],
  [
    'a form inside a form',
    { views: [viewOf(formNode({ ...formNode(), id: 'inner' }))] },
    'views[0].root.children[0].children[0]',
    'cannot be inside a Form',
  ],
  ['a repeated id', { views: [viewOf(gridNode('page'))] }, '', 'The id "page"'],
  ['a reserved id', { views: [viewOf(gridNode('tools'))] }, '', 'The id "tools"'],
  ['a repeated tool name', { tools: [tool, { ...tool, id: 'other' }] }, 'tools', 'The name "show"'],
  ['a tool name that hosts reject', { tools: [{ ...tool, name: 'a b' }] }, 'tools[0].name', 'letters'],
  ['a tool that opens a missing view', { tools: [{ ...tool, view: 'gone' }] }, 'tools[0].view', '"gone"'],
])('refuses %s', (_name, parts, path, message) => {
  expect(issuesOf(() => parseWith(parts))).toEqual([{ path, message: expect.stringContaining(message) }]);
});

test('refuses a view with too many components', () => {
  const grids = Array.from({ length: LIMITS.nodesPerView }, (_, index) => gridNode(`grid-${index}`));
  expect(parseWith({ views: [viewOf(...grids.slice(1))] }).views).toHaveLength(1);
  expect(() => parseWith({ views: [viewOf(...grids)] })).toThrow(`at most ${LIMITS.nodesPerView} components`);
});
