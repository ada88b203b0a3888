import { planRequest, suggestRequest } from '#shared/api/requests.ts';
import type { Planned } from '#shared/api/types.ts';
import { planWithRows } from '#shared/planner/plan.ts';
import { suggest } from '#shared/planner/suggest.ts';
import { InputError, parseInput } from '#shared/project/input-error.ts';
import type { ViewDocument } from '#shared/project/schema.ts';
import type { DraftView } from '#shared/starters/draft.ts';
import { templates } from '#shared/templates/templates.ts';
import { ApiError } from '../api-error.ts';
import { documentOfDraft, generate } from '../generate.ts';
import { readFinishedDocument } from '../read-document.ts';
import type { Route } from '../router.ts';
import type { Services } from '../services.ts';

/** The routes that start from a description. */
export function aiRoutes(services: Services): Route[] {
  return [
    {
      method: 'post',
      path: '/ai/generate',
      allowance: 'generate',
      answer: ({ body }) => generateFromDescription(body, services),
    },
    {
      method: 'post',
      path: '/ai/suggest',
      allowance: 'suggest',
      answer: ({ body }) => ({ suggestions: suggest(parseInput(suggestRequest, body).description) }),
    },
    {
      method: 'get',
      path: '/ai/templates',
      allowance: 'studio',
      answer: () => ({
        templates: templates.map(({ id, name, description, kind }) => ({ id, name, description, kind })),
      }),
    },
  ];
}

async function generateFromDescription(body: unknown, services: Services): Promise<Planned> {
  const { userId, description, rows } = parseInput(planRequest, body);

  const planned = planWithRows(description, rows ?? []);
  if (!planned.ok) {
    const { message, examples } = planned;
    const hint = 'Name a form, dashboard or chart and say what goes in it, as the examples do.';
    throw new ApiError({ error: message, code: 'NOT_UNDERSTOOD', hint, examples });
  }

  const generated = await generate(finishedDocument(planned.draft), userId, services);
  return { ...generated, planner: 'offline', unused: planned.unused, notes: planned.notes };
}

/** The caller never saw the planned view, so what is wrong with it is reported at `description`. */
function finishedDocument(draft: DraftView): ViewDocument {
  try {
    return readFinishedDocument(documentOfDraft(draft));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const reason = error.issues[0]?.message;
    throw new InputError([
      { path: 'description', message: `The view it describes cannot be made. ${reason}` },
    ]);
  }
}
