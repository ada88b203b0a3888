import { describe, expect, test } from 'vitest';
import { LIMITS } from '../limits.ts';
import { emptyProject, parseProject } from '../project/parse.ts';
import type { Project, ViewNode } from '../project/schema.ts';
import { allNodes } from '../project/tree.ts';
import { contactProject, fieldNode, gridNode, issuesOf, viewOf } from '../testing/samples.ts';
import { applyEdits } from './apply.ts';
import type { Edit } from './edit.ts';

const edited = (...edits: Edit[]) => applyEdits(contactProject(), edits);
const nodes = (project: Project) => project.views.flatMap(({ root }) => allNodes(root));
const childrenOf = (project: Project, parent: string) =>
  nodes(project)
    .find(({ id }) => id === parent)
    ?.children?.map(({ id }) => id);

test('adds at the end, or at a position', () => {
  const project = edited(
    { op: 'add', parent: 'form', value: fieldNode('last') },
    { op: 'add', parent: 'form', index: 0, value: fieldNode('first') },
  );
  expect(childrenOf(project, 'form')).toEqual(['first', 'field', 'field-2', 'last']);
});

test('sets a value, and removes a key when none is given', () => {
  const project = edited(
    { op: 'set', id: 'field', path: 'props.label', value: 'Work email' },
    { op: 'set', id: 'field', path: 'props.required' },
  );
  expect(nodes(project)[2]?.props).toStrictEqual({ name: 'email', label: 'Work email', input: 'email' });
});

test('moves a node among its siblings', () => {
  expect(childrenOf(edited({ op: 'move', id: 'field', index: 1 }), 'form')).toEqual(['field-2', 'field']);
});

test('moves a node into a later sibling', () => {
  const project = edited(
    { op: 'add', parent: 'form', value: gridNode('grid') },
    { op: 'move', id: 'field', parent: 'grid', index: 0 },
  );
  expect(childrenOf(project, 'form')).toEqual(['field-2', 'grid']);
  expect(childrenOf(project, 'grid')).toEqual(['field']);
});

test('removes a node with its children', () => {
  expect(nodes(edited({ op: 'remove', id: 'form' })).map(({ id }) => id)).toEqual(['page']);
});

test('removing a view keeps its tool, which then opens nothing', () => {
  const { views, tools } = edited({ op: 'remove', id: 'form-view' });
  expect(views).toEqual([]);
  expect(tools[0]).toMatchObject({ id: 'show-tool' });
  expect(tools[0]).not.toHaveProperty('view');
});

test('untouched nodes stay the same objects', () => {
  const before = contactProject();
  const after = applyEdits(before, [{ op: 'set', id: 'field', path: 'props.label', value: 'Mail' }]);
  expect(nodes(after)[3]).toBe(nodes(before)[3]);
});

test.each<[Edit, string]>([
  [{ op: 'remove', id: 'nobody' }, 'Nothing has the id "nobody"'],
  [{ op: 'remove', id: 'page' }, 'is a root'],
  [{ op: 'set', id: 'field', path: 'id', value: 'other' }, 'An id cannot be changed'],
  [{ op: 'set', id: 'field', path: 'props.__proto__.a', value: 1 }, 'is reserved'],
  [{ op: 'set', id: 'field', path: 'props..label' }, 'is not a path'],
  [
    { op: 'set', id: 'field', path: 'props.label', value: 1 },
    'views[0].root.children[0].children[0].props.label',
  ],
  [{ op: 'add', parent: 'form', index: 3, value: fieldNode('a') }, 'Position 3 is outside 0 to 2'],
  [{ op: 'add', parent: 'form', value: fieldNode('field') }, 'The id "field" is already in use'],
  [{ op: 'add', parent: 'show-tool', value: fieldNode('a') }, 'is not a component'],
  [{ op: 'move', id: 'field', parent: 'page', index: 0 }, 'A Field must be inside a Form'],
  [{ op: 'move', id: 'form', parent: 'field', index: 0 }, 'cannot be moved into itself'],
])('refuses %j', (edit, reason) => {
  expect(() => edited(edit)).toThrow(reason);
});

describe('an edit never makes a project that cannot be opened again', () => {
  test('by adding a view too many', () => {
    const views = Array.from({ length: LIMITS.views + 1 }, (_, index) => ({
      ...viewOf(),
      id: `view-${index}`,
      root: { id: `page-${index}`, type: 'Page', props: {} },
    }));
    const additions = views.map((value): Edit => ({ op: 'add', parent: 'views', value }));

    expect(applyEdits(emptyProject(), additions.slice(1)).views).toHaveLength(LIMITS.views);
    expect(issuesOf(() => applyEdits(emptyProject(), additions))[0]?.path).toBe('views');
  });

  test('by nesting too deep', () => {
    const nested = (levels: number): ViewNode =>
      gridNode(`grid-${levels}`, ...(levels > 1 ? [nested(levels - 1)] : []));
    const nest = (levels: number) => edited({ op: 'add', parent: 'page', value: nested(levels) });

    expect(parseProject(nest(47)).views).toHaveLength(1);
    expect(() => nest(48)).toThrow('levels deep');
  });
});

test('a row with a key named __proto__ is the same after an edit as after a save', () => {
  const props = JSON.parse('{"rows": [{"a": 1, "__proto__": 2}]}');
  const project = edited({ op: 'add', parent: 'page', value: { id: 'table', type: 'Table', props } });
  const text = JSON.stringify(project);
  expect(JSON.stringify(parseProject(JSON.parse(text)))).toBe(text);
});
