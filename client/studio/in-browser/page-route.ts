import type { ApiErrorBody } from '#shared/api/types.ts';
import { InputError } from '#shared/project/input-error.ts';
import { ApiError, type RequestOptions, type Transport } from '../backend/request.ts';

/** One of the API's routes, answered in the page. */
export interface PageRoute {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** As Express writes it. */
  path: string;
  /** Gives the reply's JSON. */
  answer(call: Call): Promise<object>;
}

export interface Call extends RequestOptions {
  /** What the path's first and second parameters hold. */
  id: string;
  childId: string;
  query: URLSearchParams;
}

/** Answers what the routes cover, and hands every other request on. */
export function answering(routes: PageRoute[], others: Transport): Transport {
  return async (address, options) => {
    const { pathname, searchParams: query } = new URL(address, 'https://studio.invalid');
    const asked = options.method ?? (options.body === undefined ? 'GET' : 'POST');

    for (const { method, path, answer } of routes) {
      const match = method === asked && new RegExp(`^${path.replace(/:\w+/g, '([^/]+)')}$`).exec(pathname);
      if (!match) continue;
      const [id = '', childId = ''] = match.slice(1).map(decodeURIComponent);
      return Response.json(await answer({ ...options, id, childId, query }).catch(asRefusal));
    }
    return others(address, options);
  };
}

/** An error such as the server would have answered with. */
export function refusal(status: number, body: ApiErrorBody): ApiError {
  return new ApiError(body.error, status, body.hint, body);
}

function asRefusal(error: unknown): never {
  throw error instanceof InputError ? refusal(400, { error: error.message, code: 'INVALID_INPUT' }) : error;
}
