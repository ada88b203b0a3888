import { callRequest } from '#shared/api/requests.ts';
import { parseInput } from '#shared/project/input-error.ts';
import { parseProjectAt } from '#shared/project/parse.ts';
import { documentOf } from '#shared/starters/view-tools.ts';
import { createMemoryStore } from '../../engine/collections/memory-store.ts';
import { createEngine } from '../../engine/engine.ts';
import { errorResult } from '../../engine/tool-results.ts';
import { existingId } from '../find-project.ts';
import { boundedHtml } from '../generate.ts';
import { readDocument } from '../read-document.ts';
import type { Route } from '../router.ts';
import type { Services } from '../services.ts';

/** The routes behind live editing. They never spend the generate allowance. */
export function previewRoutes(services: Services): Route[] {
  return [
    {
      method: 'post',
      path: '/preview/resource',
      allowance: 'studio',
      body: 'project',
      answer: ({ body }) => boundedHtml(readDocument(body), services),
    },
    {
      method: 'post',
      path: '/preview/call',
      allowance: 'studio',
      body: 'project',
      async answer({ body }) {
        const call = parseInput(callRequest, body);
        const project = parseProjectAt('project', call.project);
        const savedId = call.projectId && (await existingId(call.projectId, services));
        const engine = createEngine({
          project,
          reach: services.reach,
          collections: savedId ? services.recordsOf(savedId) : createMemoryStore(),
          storedTable: services.datasets.table,
          htmlOf: (view) => boundedHtml(documentOf(project, view), services).html,
        });
        const result = await engine.callTool(call.name, call.arguments, { caller: call.caller });
        return result ?? errorResult(`No tool is named "${call.name}".`);
      },
    },
  ];
}
