import { z } from 'zod';
import { callRequest, standardRequest } from '#shared/api/requests.ts';
import type { Asked } from '#shared/elicit/question.ts';
import { parseInput } from '#shared/project/input-error.ts';
import { parseProjectAt } from '#shared/project/parse.ts';
import { documentOf } from '#shared/starters/view-tools.ts';
import type { ToolResult } from '#shared/tool-result.ts';
import { createMemoryStore } from '../../engine/collections/memory-store.ts';
import { readAnswer, type Turn } from '../../engine/elicit/waiting-calls.ts';
import { createEngine } from '../../engine/engine.ts';
import type { Asker } from '../../engine/sources/call.ts';
import { errorResult } from '../../engine/tool-results.ts';
import { existingId } from '../find-project.ts';
import { boundedHtml } from '../generate.ts';
import { running } from '../progress.ts';
import { readDocument } from '../read-document.ts';
import type { Route } from '../router.ts';
import type { Services } from '../services.ts';

/** Only a caller that says `canAnswer` gets a question in place of a result. */
export const askingCallRequest = callRequest.extend({ canAnswer: z.boolean().optional() });

export const answerRequest = z.object({
  id: z.string(),
  answer: z.unknown().transform((sent, context) => {
    const answer = readAnswer(sent);
    if (!answer)
      context.addIssue('Expected an action of accept, decline or cancel, and any content as flat values');
    return answer ?? z.NEVER;
  }),
});

/** The routes behind live editing. They never spend the generate allowance. */
export function previewRoutes(services: Services): Route[] {
  const { waiting, workspace } = services;

  return [
    {
      method: 'post',
      path: '/preview/resource',
      allowance: 'studio',
      body: 'project',
      answer: ({ body }) =>
        boundedHtml(readDocument(body), services, parseInput(standardRequest, body).standard),
    },
    {
      method: 'post',
      path: '/preview/call',
      allowance: 'studio',
      body: 'project',
      async answer(request, response) {
        const { signal } = running(request, response);
        const call = parseInput(askingCallRequest, request.body);
        const project = parseProjectAt('project', call.project);
        const savedId = call.projectId && (await existingId(call.projectId, services));
        const engine = createEngine({
          project,
          reach: services.reach,
          collections: savedId ? services.recordsOf(savedId) : createMemoryStore(),
          storedTable: services.datasets.table,
          htmlOf: (view) => boundedHtml(documentOf(project, view), services, project.standard).html,
        });

        const run = async (asker: Asker) =>
          (await engine.callTool(call.name, call.arguments, {
            ...asker,
            caller: call.caller,
            showsViews: call.caller === 'app',
          })) ?? errorResult(`No tool is named "${call.name}".`);
        return call.canAnswer
          ? replyOf(await waiting.start(run, signal, workspace, [request.body, project]))
          : run({ signal });
      },
    },
    {
      method: 'post',
      path: '/preview/answer',
      allowance: 'studio',
      async answer(request, response) {
        const { id, answer } = parseInput(answerRequest, request.body);
        return replyOf(await waiting.answer(id, answer, running(request, response).signal, workspace));
      },
    },
  ];
}

function replyOf(turn: Turn): Asked | ToolResult {
  if (!('result' in turn)) return turn;
  // Another server's result may have any keys, and must not pass for a question.
  const { question: _question, ...result } = turn.result;
  return result;
}
