import type { IncomingMessage, ServerResponse } from 'node:http';
import { CALL_LIMITS, PROCESS_LIMITS } from '#shared/limits.ts';
import { whenOver } from './when-over.ts';

const MOST_BYTES = PROCESS_LIMITS.openBodyBytes;
/** The limit on open requests is enough for bodies up to this size. */
const SMALL_BYTES = 64 * 1024;

export const NO_ROOM = `Other large requests are under way, and the limit is ${MOST_BYTES / 2 ** 20} MB at once.`;

/** Keeps room for a body until its request is over, or says that there is none. `limitBytes` is that of its route. */
export type BodyRoom = (request: IncomingMessage, response: ServerResponse, limitBytes: number) => boolean;

/** Bounds the bodies that are in memory at once. One larger than that bound is still read, alone. */
export function createBodyRoom(): BodyRoom {
  let open = 0;

  return (request, response, limitBytes) => {
    const bytes = sizeOf(request, limitBytes);
    // One past its route's limit is refused for that, and never held.
    if (bytes <= SMALL_BYTES || bytes > limitBytes) return true;
    if (open > 0 && open + bytes > MOST_BYTES) return false;

    open += bytes;
    whenOver(request, response, () => {
      open -= bytes;
    });
    return true;
  };
}

/**
 * A body of unknown size may be as large as its route allows. Some clients send every message in chunks,
 * though, and they must not be held to a few calls at a time.
 */
function sizeOf({ headers }: IncomingMessage, limitBytes: number): number {
  const isFile = limitBytes > CALL_LIMITS.projectBodyBytes;
  const isUnknown = headers['content-encoding'] || (isFile && headers['transfer-encoding']);
  return isUnknown ? limitBytes : Number(headers['content-length'] ?? 0);
}
