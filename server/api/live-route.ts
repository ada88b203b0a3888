import { type RequestHandler, Router } from 'express';
import { liveQuery } from '#shared/api/requests.ts';
import { parseInput } from '#shared/project/input-error.ts';
import { withRefineTool } from '../ai/refine-tool.ts';
import { liveEngines } from '../live/live-engines.ts';
import { serverEndpoint } from './choose-model.ts';
import { noProject, projectIdIn } from './find-project.ts';
import { saveProject } from './save-project.ts';
import type { Services } from './services.ts';

/** Each saved project as an MCP server, at `/mcp/:projectId`. With `?standard=`, for that kind of host. */
export function liveRoute(services: Services, limiter: RequestHandler): Router {
  const engineOf = liveEngines(services, (engine, { id, revision, project }) =>
    withRefineTool(engine, {
      project,
      endpoint: serverEndpoint(services.settings),
      save: (changed) => saveProject({ id, revision, project: changed }, services),
    }),
  );

  return Router().all('/mcp/:id', limiter, async (request, response) => {
    const id = projectIdIn(request);
    const engine = await engineOf(id, parseInput(liveQuery, request.query).standard);
    if (!engine) throw noProject(id);
    await services.live.serve(id, engine, request, response);
  });
}
