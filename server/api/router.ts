import { type Request, type RequestHandler, type Response, Router } from 'express';
import { LRUCache } from 'lru-cache';
import { workspaceOf } from './access/visitor.ts';
import { ApiError } from './api-error.ts';
import { notFound } from './error-replies.ts';
import { fileBody } from './guards/file-body.ts';
import { jsonBody } from './guards/json-body.ts';
import { openBodies } from './guards/open-bodies.ts';
import { endLines } from './progress.ts';
import { type Allowance, BODY_BYTES, type Settings } from './settings.ts';

/** One route under `/api`, with its limits. */
export interface Route {
  method: 'get' | 'post' | 'put' | 'delete';
  path: string;
  /** The requests per minute that it counts against. */
  allowance: Allowance | 'unlimited';
  /** Answers before the sign-in, and in no workspace. */
  isOpen?: boolean;
  /** What a POST or PUT reads, and with which limit. JSON of the `standard` size, if left out. */
  body?: keyof typeof BODY_BYTES | 'none';
  /** Gives the reply's JSON, or bytes once it has set their type. */
  answer(request: Request, response: Response): Promise<object> | object;
}

const NO_WORKSPACE = '';
const MOST_WORKSPACES = 1000;

/**
 * Puts each route behind its rate limit, the sign-in and its body limit, and refuses every other method and path.
 * Each workspace has its own copy of the routes, made from services that reach only that workspace.
 */
export function apiRouter(
  routesOf: (workspace: string) => Route[],
  limiters: Record<Allowance, RequestHandler>,
  settings: Settings,
): Router {
  const router = Router();
  const admit = openBodies();
  const copies = new LRUCache<string, Route[]>({ max: MOST_WORKSPACES, memoMethod: routesOf });
  const routes = copies.memo(NO_WORKSPACE);
  const identify: RequestHandler = (request, response, next) => {
    response.locals.workspace = workspaceOf(request, response, settings);
    next();
  };

  for (const [index, route] of routes.entries()) {
    const { method, path, allowance, isOpen, body = 'standard' } = route;
    const guards = [
      ...(allowance === 'unlimited' ? [] : [limiters[allowance]]),
      ...(isOpen ? [] : [identify]),
      ...(method === 'get' || method === 'delete' || body === 'none'
        ? []
        : [admit(BODY_BYTES[body]), bodyReader(body)]),
    ];
    router[method](path, ...guards, async (request, response) => {
      const { answer } = copies.memo(response.locals.workspace ?? NO_WORKSPACE)[index] ?? route;
      const reply = await answer(request, response.set('Cache-Control', 'no-store'));
      if (!endLines(response, reply)) response.send(reply);
    });
  }

  for (const path of new Set(routes.map((route) => route.path))) {
    router.all(path, wrongMethod(routes.filter((route) => route.path === path)));
  }
  return router.use(notFound);
}

function bodyReader(body: keyof typeof BODY_BYTES): RequestHandler {
  return (body === 'table' || body === 'projectFile' ? fileBody : jsonBody)(BODY_BYTES[body]);
}

function wrongMethod(routes: Route[]): RequestHandler {
  const allowed = routes.map(({ method }) => method.toUpperCase());

  return (request, response) => {
    response.set('Allow', allowed.join(', '));
    throw new ApiError({
      error: `${request.baseUrl}${request.path} does not take ${request.method}.`,
      code: 'METHOD_NOT_ALLOWED',
      hint: `Use ${allowed.join(' or ')}.`,
    });
  };
}
