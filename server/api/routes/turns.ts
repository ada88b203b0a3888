import type { Request, Response } from 'express';
import { type ServerModel, type TurnResult, turnRequest, turnSchema } from '#shared/api/turns.ts';
import { isObject } from '#shared/json.ts';
import { InputError, parseInput } from '#shared/project/input-error.ts';
import { parseProjectAt } from '#shared/project/parse.ts';
import type { Dataset } from '#shared/project/schema.ts';
import { allNodes, trailTo } from '#shared/project/tree.ts';
import { tableOfRecords } from '#shared/query/data-table.ts';
import { datasetOf } from '#shared/query/widget-data.ts';
import { type Brief, briefMessages } from '../../ai/brief.ts';
import { chooseModel, serverEndpoint } from '../choose-model.ts';
import { existingId, projectIdIn } from '../find-project.ts';
import { running } from '../progress.ts';
import type { Route } from '../router.ts';
import type { Services } from '../services.ts';

/** The routes by which a model edits a project, and those that keep the conversation. */
export function turnRoutes(services: Services): Route[] {
  const { settings, turns } = services;
  const projectOf = (request: Request) => existingId(projectIdIn(request), services);

  async function turn(request: Request, response: Response): Promise<TurnResult> {
    const watching = running(request, response);
    const asked = parseInput(turnRequest, request.body);
    const model = await chooseModel(settings, asked.model);
    const { runTurn } = await import('../../ai/run-turn.ts');
    return runTurn(model, await briefOf(asked, services), watching);
  }

  async function sent({ body }: Request) {
    const { systemPrompt } = await import('../../ai/system-prompt.ts');
    const [message] = briefMessages(await briefOf(parseInput(turnRequest, body), services));
    return { system: systemPrompt(), message: message?.text };
  }

  function ownModel(): ServerModel {
    const own = serverEndpoint(settings);
    return { model: own && { id: own.model, host: new URL(own.baseUrl).host } };
  }

  async function keep(request: Request) {
    const kept = parseInput(
      turnSchema,
      isObject(request.body) && { ...request.body, id: request.params.turnId },
    );
    await turns.put(await projectOf(request), kept);
    return kept;
  }

  const list = async (request: Request) => ({ turns: await turns.list(await projectOf(request)) });
  return [
    { method: 'post', path: '/ai/turn', allowance: 'generate', body: 'project', answer: turn },
    { method: 'post', path: '/ai/sent', allowance: 'studio', body: 'project', answer: sent },
    { method: 'get', path: '/ai/model', allowance: 'studio', answer: ownModel },
    { method: 'get', path: '/projects/:id/turns', allowance: 'studio', answer: list },
    { method: 'put', path: '/projects/:id/turns/:turnId', allowance: 'studio', answer: keep },
  ];
}

/** The model hears only of the dataset that was chosen, and of those that the view shows. */
async function briefOf(asked: ReturnType<typeof turnRequest.parse>, { datasets }: Services): Promise<Brief> {
  const { prompt, viewId, selected, earlier, dataset } = asked;
  const project = parseProjectAt('project', asked.project);
  const view = project.views.find(({ id }) => id === viewId);
  if (viewId && !view) throw new InputError([{ path: 'viewId', message: 'The project has no such view' }]);
  if (selected && !(view && trailTo(view.root, selected)))
    throw new InputError([{ path: 'selected', message: 'The view has no such component' }]);

  const wanted = new Set([dataset, ...(view ? allNodes(view.root).map(datasetOf) : [])]);
  async function load({ id, stored, rows = [], columns }: Dataset) {
    if (stored && !(await datasets.about(stored.key))) return [];
    return [[id, stored ? await datasets.table(stored.key) : tableOfRecords(rows, columns)] as const];
  }
  const tables = await Promise.all(project.datasets.filter(({ id }) => wanted.has(id)).map(load));
  return { prompt, project, viewId, selected, earlier, tables: new Map(tables.flat()) };
}
