import type { RequestHandler } from 'express';
import { ApiError } from '../api-error.ts';

/** Refuses bad percent-encoding once, for routes and files alike. */
export const readablePath: RequestHandler = (request, _response, next) => {
  try {
    decodeURIComponent(request.path);
  } catch {
    throw new ApiError({
      error: `The address ${request.path} is not correctly percent-encoded.`,
      code: 'BAD_REQUEST',
      hint: 'Encode each part with encodeURIComponent, which writes "%" as "%25".',
    });
  }
  next();
};
