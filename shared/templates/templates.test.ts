import { expect, test } from 'vitest';
import { COMPONENT_TYPES } from '../catalog/catalog.ts';
import { applyEdits } from '../edits/apply.ts';
import { emptyProject } from '../project/parse.ts';
import { projectProblems } from '../project/problems.ts';
import { allNodes } from '../project/tree.ts';
import { addProjectEdits } from '../starters/add-project.ts';
import { usedBy } from '../starters/view-tools.ts';
import { templates } from './templates.ts';

test.each(templates)('$id is ready to export', ({ build }) => {
  expect(projectProblems(build())).toEqual([]);
});

test('between them, the templates use every component that needs no dataset or outside tool', () => {
  const nodes = templates.flatMap(({ build }) => build().views.flatMap(({ root }) => allNodes(root)));
  expect(new Set(nodes.map(({ type }) => type))).toEqual(
    new Set(COMPONENT_TYPES.filter((type) => !['Filter', 'Table', 'More', 'Result'].includes(type))),
  );
});

test('all templates fit in one project twice over, and no two views share a tool or records', () => {
  const added = [...templates, ...templates].map(({ build }) => build());
  const project = added.reduce(
    (sum, each) => applyEdits(sum, addProjectEdits(sum, each).edits),
    emptyProject(),
  );

  expect(projectProblems(project)).toEqual([]);
  expect(project.views.flatMap((view) => usedBy(project, view))).toEqual(project.tools);
});
