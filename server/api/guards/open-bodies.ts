import type { RequestHandler } from 'express';
import { createBodyRoom } from '../../engine/transports/body-room.ts';
import { ApiError } from '../api-error.ts';

/** Gives each route a guard, by the most that it reads. Together they bound the bodies that are in memory at once. */
export function openBodies(): (limitBytes: number) => RequestHandler {
  const keepRoom = createBodyRoom((error, response) => {
    if (!response.headersSent) response.setHeader('Retry-After', '1');
    return new ApiError({ error, code: 'BUSY', hint: 'Try again when they are done.' });
  });

  return (limitBytes) => (request, response, next) => {
    keepRoom(request, response, limitBytes);
    next();
  };
}
