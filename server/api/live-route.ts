import { type Request, type RequestHandler, type Response, Router } from 'express';
import { liveQuery } from '#shared/api/requests.ts';
import { CALL_LIMITS } from '#shared/limits.ts';
import { parseInput } from '#shared/project/input-error.ts';
import { withRefineTool } from '../ai/refine-tool.ts';
import { liveEngines } from '../live/live-engines.ts';
import type { LiveAccess } from '../store/live-access.ts';
import { ONE_WORKSPACE } from '../store/migrations.ts';
import { hashOf, isSame } from './access/secrets.ts';
import { bearerOf } from './access/visitor.ts';
import { ApiError } from './api-error.ts';
import { serverEndpoint } from './choose-model.ts';
import { noProject, projectIdIn } from './find-project.ts';
import { chunkedMessage } from './guards/chunked-message.ts';
import { openBodies } from './guards/open-bodies.ts';
import { saveProject } from './save-project.ts';
import type { Platform, Services } from './services.ts';

/** How soon a client that is listening hears of an edit on another instance, or is cut off by a revoked key. */
const WATCH_MS = 2000;

/** Each saved project as an MCP server, at `/mcp/:projectId`. With `?standard=`, for that kind of host. */
export function liveRoute(platform: Platform, limiter: RequestHandler): Router {
  const { settings } = platform;
  const engineOf = liveEngines<Services>((engine, { id, revision, project }, services) =>
    withRefineTool(engine, {
      project,
      endpoint: serverEndpoint(settings),
      save: (changed) => saveProject({ id, revision, project: changed }, services),
    }),
  );

  const admit = openBodies()(CALL_LIMITS.mcpBodyBytes);

  return Router().all('/mcp/:id', limiter, admit, async (request, response) => {
    const id = projectIdIn(request);
    const isWatched = settings.needsLiveKeys || settings.databaseUrl;
    const access = isWatched ? await platform.liveAccessOf(id) : undefined;
    if (settings.needsLiveKeys) checkKey(request, response, access);

    const services = platform.servicesOf((settings.hasWorkspaces && access?.workspace) || ONE_WORKSPACE);
    const engine = await engineOf(services, id, parseInput(liveQuery, request.query).standard);
    if (!engine) throw noProject(id);
    if (access) watch(id, access, response, platform, services);
    await services.live.serve(id, engine, request, response, await chunkedMessage(request, response));
  });
}

/** A wrong key and a project that is not there get the same answer. Some hosts can send only an address. */
function checkKey(request: Request, response: Response, access: LiveAccess | undefined): void {
  const sent = bearerOf(request) ?? String(request.query.key ?? '');
  if (access?.keyHash && isSame(hashOf(sent), access.keyHash)) return;

  response.set('WWW-Authenticate', sent ? 'Bearer error="invalid_token"' : 'Bearer');
  throw new ApiError({
    error: sent
      ? 'This key does not open this project. It may have been revoked.'
      : 'This project needs its key.',
    code: 'UNAUTHORIZED',
    hint: 'Connect, in the studio, makes one. Send it as "Authorization: Bearer <key>", or add ?key=<key>.',
  });
}

function watch(
  id: string,
  first: LiveAccess,
  response: Response,
  { liveAccessOf, settings }: Platform,
  { live }: Services,
): void {
  if (response.closed) return;
  let { revision } = first;

  async function look() {
    const now = await liveAccessOf(id);
    if (settings.needsLiveKeys && now?.keyHash !== first.keyHash) return void response.destroy();
    if (now && now.revision !== revision && settings.databaseUrl) live.changed(id, response);
    revision = now?.revision ?? revision;
  }
  // While the database is away there is no news, and the next look tries again.
  const timer = setInterval(() => look().catch(() => {}), WATCH_MS);
  response.once('close', () => clearInterval(timer));
}
