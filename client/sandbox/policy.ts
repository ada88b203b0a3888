import type { ViewCsp } from '#shared/resource/sandbox-messages.ts';

/** The MCP Apps default policy, widened only by the origins that the resource declares. */
export function policyOf(csp: ViewCsp): string {
  const list = (origins: string[] = []) =>
    origins.filter((origin) => /^(https?|wss?):\/\/[^\s;,'"]+$/.test(origin)).join(' ');
  const resources = list(csp.resourceDomains);

  // 'self' is left out: here it would be the studio, and in a host it is an empty origin.
  return [
    "default-src 'none'",
    `script-src 'unsafe-inline' ${resources}`,
    `style-src 'unsafe-inline' ${resources}`,
    `img-src data: ${resources}`,
    `media-src data: ${resources}`,
    `font-src ${resources || "'none'"}`,
    `connect-src ${list(csp.connectDomains) || "'none'"}`,
    `frame-src ${list(csp.frameDomains) || "'none'"}`,
    `base-uri ${list(csp.baseUriDomains) || "'self'"}`,
  ].join('; ');
}
