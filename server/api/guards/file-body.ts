import express, { type Request, type RequestHandler } from 'express';
import { ApiError } from '../api-error.ts';
import { explainBodyError } from './json-body.ts';

/** Another site can post these without asking first. */
const FORM_TYPES = ['text/plain', 'urlencoded', 'multipart'];

const LARGE_BYTES = 8 * 2 ** 20;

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

    if (isLargeAndPlain(request, limitBytes)) return readInPlace(request, next);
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

function isLargeAndPlain(request: Request, limitBytes: number): boolean {
  const length = Number(request.get('Content-Length'));
  return length > LARGE_BYTES && length <= limitBytes && !request.get('Content-Encoding');
}

/** Express joins a body's chunks at the end, and so holds it twice. One that is cut off never ends. */
function readInPlace(request: Request, done: () => void): void {
  const body = Buffer.alloc(Number(request.get('Content-Length')));
  let length = 0;
  request.on('data', (chunk: Buffer) => {
    length += chunk.copy(body, length);
  });
  request.once('end', () => {
    request.body = body;
    done();
  });
}
