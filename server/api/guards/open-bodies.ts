import type { Request, RequestHandler } from 'express';
import { PROCESS_LIMITS } from '#shared/limits.ts';
import { whenOver } from '../../engine/transports/when-over.ts';
import { ApiError } from '../api-error.ts';

/** The limit on open requests is enough for bodies up to this size. */
const SMALL_BYTES = 64 * 1024;

/**
 * Gives each route a guard, by the most that it reads. Together they bound the bodies that are in
 * memory at once. One larger than that bound is still read, alone.
 */
export function openBodies(
  mostBytes: number = PROCESS_LIMITS.openBodyBytes,
): (limitBytes: number) => RequestHandler {
  let open = 0;

  return (limitBytes) => (request, response, next) => {
    const bytes = sizeOf(request, limitBytes);
    // One past its route's limit is refused for that, and never held.
    if (bytes <= SMALL_BYTES || bytes > limitBytes) return next();
    if (open > 0 && open + bytes > mostBytes) {
      response.set('Retry-After', '1');
      throw new ApiError({
        error: `Other large requests are under way, and the limit is ${mostBytes / 2 ** 20} MB at once.`,
        code: 'BUSY',
        hint: 'Try again when they are done.',
      });
    }

    open += bytes;
    whenOver(request, response, () => {
      open -= bytes;
    });
    next();
  };
}

/** A body that is compressed, or comes in chunks, may be as large as its route allows. */
function sizeOf({ headers }: Request, limitBytes: number): number {
  const isUnknown = headers['transfer-encoding'] || headers['content-encoding'];
  return isUnknown ? limitBytes : Number(headers['content-length'] ?? 0);
}
