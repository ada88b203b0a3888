import type { IncomingMessage, ServerResponse } from 'node:http';
import { PROCESS_LIMITS } from '#shared/limits.ts';
import { whenOver } from './when-over.ts';

const MOST_BYTES = PROCESS_LIMITS.openBodyBytes;
const NO_ROOM = `Other large requests are under way, and the limit is ${MOST_BYTES / 2 ** 20} MB at once.`;
/** The limit on open requests is enough for bodies up to this size. */
const SMALL_BYTES = 64 * 1024;

/** Keeps room for a body until its request is over, and throws if there is none. `limitBytes` is that of its route. */
export type BodyRoom = (request: IncomingMessage, response: ServerResponse, limitBytes: number) => void;

/**
 * Bounds the bodies that are in memory at once. One larger than that bound is still read, alone.
 * `refusal` makes the error. For a body in chunks, that goes to whatever is reading it.
 */
export function createBodyRoom(refusal: (message: string, response: ServerResponse) => Error): BodyRoom {
  let open = 0;

  return (request, response, limitBytes) => {
    let held = 0;
    let isOver = false;

    function hold(bytes: number): boolean {
      // One past its route's limit is refused for that.
      if (isOver || bytes <= SMALL_BYTES || bytes > limitBytes) return true;
      if (open > held && open - held + bytes > MOST_BYTES) return false;
      open += bytes - held;
      held = bytes;
      return true;
    }

    function release(): void {
      open -= held;
      [held, isOver] = [0, true];
    }

    const { headers } = request;
    // One that is compressed may be as large as its route allows.
    if (!hold(headers['content-encoding'] ? limitBytes : Number(headers['content-length'] ?? 0)))
      throw refusal(NO_ROOM, response);
    whenOver(request, response, release);
    if (held > 0 || !headers['transfer-encoding']) return;

    // Some clients send every message in chunks, so those count as they come. Unlike `on`, this starts no reading.
    let size = 0;
    request.prependListener('data', (chunk: Buffer) => {
      size += chunk.length;
      if (hold(size)) return;
      release();
      if (request.listenerCount('error') > 0) request.emit('error', refusal(NO_ROOM, response));
    });
  };
}
