import { callRequest } from '#shared/api/requests.ts';
import { InputError, parseInput } from '#shared/project/input-error.ts';
import { parseProject } from '#shared/project/parse.ts';
import type { Project } from '#shared/project/schema.ts';
import { documentOf } from '#shared/starters/view-tools.ts';
import { createMemoryStore } from '../../engine/collections/memory-store.ts';
import { createEngine } from '../../engine/engine.ts';
import { errorResult } from '../../engine/tool-results.ts';
import { boundedHtml } from '../generate.ts';
import { readDocument } from '../read-document.ts';
import type { Route } from '../router.ts';
import type { Services } from '../services.ts';

/** The routes behind live editing. They keep nothing, and never spend the generate allowance. */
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
        const project = projectOfCall(call.project);
        const engine = createEngine({
          project,
          collections: createMemoryStore(),
          htmlOf: (view) => boundedHtml(documentOf(project, view), services).html,
        });
        const result = await engine.callTool(call.name, call.arguments, { caller: call.caller });
        return result ?? errorResult(`No tool is named "${call.name}".`);
      },
    },
  ];
}

/** Like `parseProject`, with paths that start at the body, as on every other route. */
function projectOfCall(value: unknown): Project {
  try {
    return parseProject(value);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.issues.map(({ path, message }) => ({ path: path ? `project.${path}` : 'project', message })),
    );
  }
}
