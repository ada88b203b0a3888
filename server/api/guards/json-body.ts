import express, { type RequestHandler } from 'express';
import { messageOf } from '#shared/error-message.ts';
import { isObject } from '#shared/json.ts';
import { ApiError } from '../api-error.ts';

/** Reads a JSON object of at most `limitBytes` into `request.body`, and refuses anything else. */
export function jsonBody(limitBytes: number): RequestHandler {
  const parse = express.json({ limit: limitBytes, strict: false });

  return (request, response, next) => {
    // Another site can post a form or plain text without asking first, but not JSON.
    if (request.is('application/json') === false) {
      throw unsupported(
        `The body must be JSON, but its type is ${request.get('Content-Type') ?? 'missing'}.`,
      );
    }

    parse(request, response, (error?: unknown) => {
      if (error) return next(explainBodyError(error, limitBytes));
      next(isObject(request.body) ? undefined : invalid('The body must be a JSON object.'));
    });
  };
}

/** What Express's body readers fail with, as a refusal where it is the client's mistake. */
export function explainBodyError(
  error: unknown,
  limitBytes: number,
  tooLargeHint = 'Send fewer rows or shorter text.',
): unknown {
  if (!isObject(error)) return error;

  switch (error.type) {
    case 'entity.parse.failed':
      return invalid(`The body is not valid JSON: ${messageOf(error)}`);
    case 'charset.unsupported':
    case 'encoding.unsupported':
      return unsupported(`The body has an ${messageOf(error)}.`);
    case 'entity.too.large':
      return new ApiError({
        error: `The body is over the limit of ${limitBytes % 2 ** 20 ? `${limitBytes / 1024} kB` : `${limitBytes / 2 ** 20} MB`}.`,
        code: 'BODY_TOO_LARGE',
        hint: tooLargeHint,
        limitBytes,
        ...(typeof error.length === 'number' && { bytes: error.length }),
      });
    default:
      return error;
  }
}

function invalid(error: string): ApiError {
  return new ApiError({ error, code: 'INVALID_JSON', hint: 'Send one JSON object, as in docs/api.md.' });
}

function unsupported(error: string): ApiError {
  const hint = 'Send UTF-8 JSON with the header "Content-Type: application/json".';
  return new ApiError({ error, code: 'UNSUPPORTED_MEDIA_TYPE', hint });
}
