import type { RequestHandler } from 'express';
import { rateLimit } from 'express-rate-limit';
import { ApiError } from '../api-error.ts';
import { ALLOWANCE_VARIABLES, type Allowance } from '../settings.ts';
import type { SharedCounters } from './shared-counter.ts';

/** One counter for each allowance, kept by client address, since anyone can pick a new `userId`. */
export function rateLimits(
  perMinute: Record<Allowance, number>,
  shared?: SharedCounters,
): Record<Allowance, RequestHandler> {
  const limiter = (name: Allowance) =>
    rateLimit({
      windowMs: 60_000,
      limit: perMinute[name],
      standardHeaders: 'draft-6',
      legacyHeaders: false,
      store: shared?.storeFor(name),
      // Unless a proxy is trusted, these headers are ignored on purpose.
      validate: { xForwardedForHeader: false, forwardedHeader: false },
      handler: (_request, response, next) =>
        next(
          new ApiError({
            error: `Too many ${name} requests: the limit is ${perMinute[name]} a minute.`,
            code: 'RATE_LIMIT',
            hint: `Try again in ${response.get('Retry-After')} s, or raise ${ALLOWANCE_VARIABLES[name]}.`,
          }),
        ),
    });

  return {
    generate: limiter('generate'),
    store: limiter('store'),
    suggest: limiter('suggest'),
    studio: limiter('studio'),
    signIn: limiter('signIn'),
  };
}
