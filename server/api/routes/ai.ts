import type { Request, Response } from 'express';
import { planRequest, standardRequest, suggestRequest } from '#shared/api/requests.ts';
import type { Planned } from '#shared/api/types.ts';
import { planWithRows } from '#shared/planner/plan.ts';
import { suggest } from '#shared/planner/suggest.ts';
import { typedTable } from '#shared/planner/table/typed-table.ts';
import { InputError, parseInput } from '#shared/project/input-error.ts';
import type { ViewDocument } from '#shared/project/schema.ts';
import { type Row, tableOfRecords } from '#shared/query/data-table.ts';
import { DRAFT_DATASET } from '#shared/starters/add-dataset.ts';
import { projectFromDraft } from '#shared/starters/add-view.ts';
import { withInlineRows } from '#shared/starters/inline-data.ts';
import { documentOf } from '#shared/starters/view-tools.ts';
import { templates } from '#shared/templates/templates.ts';
import { openModel } from '../../ai/endpoint.ts';
import type { Model } from '../../ai/model.ts';
import { ApiError } from '../api-error.ts';
import { serverEndpoint } from '../choose-model.ts';
import { documentOfDraft, generate } from '../generate.ts';
import { running } from '../progress.ts';
import { readFinishedDocument } from '../read-document.ts';
import type { Route } from '../router.ts';
import type { Services } from '../services.ts';

type Made = { document(): ViewDocument } & Pick<Planned, 'planner' | 'notes' | 'unused' | 'usage'>;

/** The routes that start from a description. */
export function aiRoutes(services: Services): Route[] {
  async function fromDescription(request: Request, response: Response): Promise<Planned> {
    const { userId, description, rows, planner } = parseInput(planRequest, request.body);
    const { standard } = parseInput(standardRequest, request.body);
    const endpoint = planner ? undefined : serverEndpoint(services.settings);
    const { document, ...about } = endpoint
      ? await byModel(await openModel(endpoint), description, rows ?? [], running(request, response).signal)
      : byParser(description, rows ?? []);
    return { ...(await generate(finished(document), { userId, standard }, services)), ...about };
  }

  const list = () => ({
    templates: templates.map(({ id, name, description, kind }) => ({ id, name, description, kind })),
  });
  return [
    { method: 'post', path: '/ai/generate', allowance: 'generate', answer: fromDescription },
    { method: 'post', path: '/ai/suggest', allowance: 'suggest', answer: suggestions },
    { method: 'get', path: '/ai/templates', allowance: 'studio', answer: list },
  ];
}

function byParser(description: string, rows: Row[]): Made {
  const planned = planWithRows(description, rows);
  if (!planned.ok) {
    const { message, examples } = planned;
    const hint = 'Name a form, dashboard or chart and say what goes in it, as the examples do.';
    throw new ApiError({ error: message, code: 'NOT_UNDERSTOOD', hint, examples });
  }
  const { draft, notes, unused } = planned;
  return { document: () => documentOfDraft(draft), planner: 'offline', notes, unused };
}

async function byModel(model: Model, description: string, rows: Row[], signal: AbortSignal): Promise<Made> {
  const { projectWithModel } = await import('../../ai/project-with-model.ts');
  const typed = typedTable(rows, { notes: [], unused: [] });
  const table = typed && tableOfRecords(typed.rows, typed.columns);
  const { project, view, notes, usage } = await projectWithModel(
    model,
    description,
    table && { name: 'Data', table },
    signal,
  );

  const about = { planner: model.id, unused: [], usage };
  if (!table) return { ...about, notes, document: () => documentOf(project, view) };
  // The reply is one page with no server behind it, so it has to hold its data.
  const inline = withInlineRows(view, table);
  return { ...about, notes: [...notes, ...inline.notes], document: () => documentOfDraft(inline.draft) };
}

/** The caller never saw the planned view, so what is wrong with it is reported at `description`. */
function finished(document: Made['document']): ViewDocument {
  try {
    return readFinishedDocument(document());
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const reason = error.issues[0]?.message;
    throw new InputError([
      { path: 'description', message: `The view it describes cannot be made. ${reason}` },
    ]);
  }
}

function suggestions({ body }: Request) {
  const { description, rows, view } = parseInput(suggestRequest, body);
  const table = typedTable(rows ?? [], { notes: [], unused: [] });
  const data = table && { id: DRAFT_DATASET, ...table, length: table.rows.length };
  const project = view && projectFromDraft(view);
  return { suggestions: suggest(description, { project, view: project?.views[0], data }) };
}
