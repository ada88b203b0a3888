import { STATUS_CODES } from 'node:http';
import type { ErrorRequestHandler, RequestHandler } from 'express';
import { LRUCache } from 'lru-cache';
import { isObject } from '#shared/json.ts';
import { InputError } from '#shared/project/input-error.ts';
import { ModelError } from '../ai/model-error.ts';
import { NoDatabaseError } from '../store/no-database.ts';
import { storageFault } from '../store/storage-fault.ts';
import { ApiError } from './api-error.ts';
import { endLines } from './progress.ts';

/** One small body can be wrong in thousands of places. */
const MOST_ISSUES = 20;
const FAULT_QUIET_MS = 3_600_000;

/** Refuses whatever no route has answered. */
export const notFound: RequestHandler = (request) => {
  throw new ApiError({
    error: `Nothing is at ${request.baseUrl}${request.path}.`,
    code: 'NOT_FOUND',
    hint: 'Check the address. The routes are listed in docs/api.md.',
  });
};

/** Answers every error as JSON. An unexpected one goes to `log`, and its details stay out of the reply. */
export function errorReplies(log: (error: unknown) => void): ErrorRequestHandler {
  const logFault = faultLog(log);
  // Express knows an error handler by its four parameters.
  return (error: unknown, _request, response, _next) => {
    const refusal = asRefusal(error);
    const isAbandoned = isObject(error) && error.name === 'AbortError';
    if (!refusal && !isAbandoned) log(error);
    logFault(error);

    const { status, body } =
      refusal ??
      new ApiError({
        error: 'The server could not complete this request.',
        code: 'INTERNAL',
        hint: "The cause is in the server's log.",
      });
    if (endLines(response, { ...body, status })) return;
    if (response.headersSent) return void response.destroy();
    response.status(status).type('json').set('Cache-Control', 'no-store').json(body);
  };
}

/** The operator must hear of a storage fault, but not each time that a page tries again. */
function faultLog(log: (error: unknown) => void): (error: unknown) => void {
  const logged = new LRUCache<string, true>({ max: 20, ttl: FAULT_QUIET_MS });
  return (error) => {
    const fault = storageFault(error);
    if (!fault || logged.has(fault.what)) return;
    logged.set(fault.what, true);
    log(`${fault.what} ${fault.advice}`);
  };
}

/** The reply to input that was refused. */
export function inputRefusal({ message, issues }: InputError, hint: string): ApiError {
  return new ApiError({ error: message, code: 'INVALID_INPUT', hint, issues: issues.slice(0, MOST_ISSUES) });
}

function asRefusal(error: unknown): ApiError | undefined {
  if (error instanceof ApiError) return error;

  if (error instanceof InputError) {
    return inputRefusal(error, `Correct ${error.issues[0]?.path || 'the request'} and try again.`);
  }

  if (error instanceof ModelError)
    return new ApiError({ error: error.message, code: error.code, hint: error.hint });

  if (error instanceof NoDatabaseError) {
    const hint =
      'Its page keeps projects in the browser. To keep them here, set DATABASE_URL and deploy again.';
    return new ApiError({ error: error.message, code: 'NO_DATABASE', hint });
  }

  const fault = storageFault(error);
  if (fault) return new ApiError({ error: fault.what, code: 'STORAGE', hint: fault.advice });

  // Express's own middleware marks the client's mistakes with a status. Its messages may hold file paths.
  const status = isObject(error) ? Number(error.status) : Number.NaN;
  if (!(status >= 400 && status < 500)) return undefined;
  const hint = "Check the request's address, headers and body, and send it again.";
  return new ApiError({ error: `${STATUS_CODES[status]}.`, code: 'BAD_REQUEST', hint }, status);
}
