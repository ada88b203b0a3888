import type { RequestHandler } from 'express';
import { ApiError } from '../api-error.ts';

const HOST = /^(\[[\da-f:.]+\]|[\w.-]+)(?::\d{1,5})?$/i;

/** The name in `name` or `name:port`, in lower case. Undefined for anything else. */
export function hostnameOf(host: string): string | undefined {
  return HOST.exec(host)?.[1]?.toLowerCase();
}

/**
 * Refuses a foreign Host, which stops DNS rebinding, and a foreign Origin, which stops other sites.
 * Ports are not compared, because a proxy in front has its own.
 */
export function allowList(names: ReadonlySet<string>): RequestHandler {
  const allows = (host = '') => names.has(hostnameOf(host) ?? '');
  const hint = 'Open the studio at the address that it printed, or add this name to STUDIO_ALLOWED_HOSTS.';

  return ({ headers: { host, origin } }, _response, next) => {
    if (!allows(host)) {
      throw new ApiError({ error: `The host "${host ?? ''}" is not allowed.`, code: 'FORBIDDEN_HOST', hint });
    }
    // A sandboxed view sends "null", which has no scheme and so no name.
    if (origin !== undefined && !allows(/^https?:\/\/(.+)$/.exec(origin)?.[1])) {
      throw new ApiError({ error: `The origin "${origin}" is not allowed.`, code: 'FORBIDDEN_ORIGIN', hint });
    }
    next();
  };
}
