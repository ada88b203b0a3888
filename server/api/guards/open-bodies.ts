import type { RequestHandler } from 'express';
import { createBodyRoom, NO_ROOM } from '../../engine/transports/body-room.ts';
import { ApiError } from '../api-error.ts';

/** Gives each route a guard, by the most that it reads. Together they bound the bodies that are in memory at once. */
export function openBodies(): (limitBytes: number) => RequestHandler {
  const hasRoom = createBodyRoom();

  return (limitBytes) => (request, response, next) => {
    if (hasRoom(request, response, limitBytes)) return next();
    response.set('Retry-After', '1');
    throw new ApiError({ error: NO_ROOM, code: 'BUSY', hint: 'Try again when they are done.' });
  };
}
