import express, { type RequestHandler } from 'express';
import { ApiError } from '../api-error.ts';
import { explainBodyError } from './json-body.ts';

/** Another site can post these without asking first. */
const FORM_TYPES = ['text/plain', 'urlencoded', 'multipart'];

/** Reads a file of at most `limitBytes` into `request.body`, as bytes. */
export function fileBody(limitBytes: number): RequestHandler {
  const read = express.raw({ limit: limitBytes, type: () => true });

  return (request, response, next) => {
    if (!request.get('Content-Type') || request.is(FORM_TYPES)) {
      throw new ApiError({
        error: `The body must be the file itself, but its type is ${request.get('Content-Type') ?? 'missing'}.`,
        code: 'UNSUPPORTED_MEDIA_TYPE',
        hint: 'Send it with the header "Content-Type: application/octet-stream".',
      });
    }

    read(request, response, (error?: unknown) => {
      request.body ??= Buffer.alloc(0);
      next(
        error &&
          explainBodyError(
            error,
            limitBytes,
            'Choose a smaller file. Of an export, project.json alone is enough.',
          ),
      );
    });
  };
}
