import { expect, test } from 'vitest';
import { dashboardOf } from '#shared/dashboard/dashboard-of.ts';
import { applyEdits } from '#shared/edits/apply.ts';
import { plan } from '#shared/planner/plan.ts';
import { STARTERS } from '#shared/planner/starters.ts';
import { SHOP_ROWS } from '#shared/planner/testing/cases.ts';
import type { Project } from '#shared/project/schema.ts';
import { tableOfRecords } from '#shared/query/data-table.ts';
import { STANDARDS } from '#shared/resource/standards.ts';
import { projectOfTools } from '#shared/schema-form/testing/project-of-tools.ts';
import { toolViewEdits } from '#shared/schema-form/tool-views.ts';
import { projectFromDraft } from '#shared/starters/add-view.ts';
import { EXAMPLES } from '#shared/templates/examples.ts';
import { templates } from '#shared/templates/templates.ts';
import { dataProject } from '../cli/data-project.ts';
import { checkOwn } from './testing/checks.ts';

const table = tableOfRecords(SHOP_ROWS);
const variant = (kind: string) => ({
  type: 'object',
  properties: { kind: { const: kind }, [kind]: { type: 'string' } },
  required: ['kind'],
});
const server = projectOfTools([
  {
    name: 'send',
    description: 'Fills in {{name}} and {{data | json}}.',
    inputSchema: {
      type: 'object',
      required: ['to', 'body'],
      properties: {
        to: { type: 'array', items: { oneOf: [variant('mail'), variant('phone')] } },
        body: {
          type: 'string',
          description: 'Such as {{input.topic}} or {{item.id}}.',
          default: 'Hi {{user.name}}',
        },
      },
    },
  },
]);

const PROJECTS: [string, Project][] = [
  ...templates.map(({ id, build }) => [id, build()]),
  ...Object.entries(EXAMPLES).map(([kind, draft]) => [`the example ${kind}`, projectFromDraft(draft)]),
  ...Object.values(STARTERS)
    .flat()
    .map((words) => [words, projectFromDraft(plan(words).draft)]),
  ['an automatic dashboard', dataProject(table, 'Shop', dashboardOf(table, 'Shop'))],
  ['a generated view', applyEdits(server, toolViewEdits(server).edits)],
];

test.each(PROJECTS)('nothing is found in %s, for any kind of host', async (_name, project) => {
  for (const standard of STANDARDS) {
    const { findings, checked } = await checkOwn({ ...project, standard });
    expect(findings).toEqual([]);
    expect(checked.views).toBe(project.views.length);
  }
});
