import { type RequestHandler, Router } from 'express';
import { liveEngines } from '../live/live-engines.ts';
import { noProject, projectIdIn } from './find-project.ts';
import type { Services } from './services.ts';

/** Each saved project as an MCP server, at `/mcp/:projectId`. */
export function liveRoute(services: Services, limiter: RequestHandler): Router {
  const engineOf = liveEngines(services);

  return Router().all('/mcp/:id', limiter, async (request, response) => {
    const id = projectIdIn(request);
    const engine = await engineOf(id);
    if (!engine) throw noProject(id);
    await services.live.serve(id, engine, request, response);
  });
}
