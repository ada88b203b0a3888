import type { IncomingMessage } from 'node:http';
import { isLoopbackUrl } from '../transports/listen.ts';
import type { Authenticator } from './authenticator.ts';
import type { OAuthSettings } from './settings.ts';
import { type TokenCheck, tokenCheck } from './token-check.ts';

const WELL_KNOWN = '/.well-known/oauth-protected-resource';

export interface OAuth extends Pick<Authenticator, 'metadataAt'> {
  check: TokenCheck;
  metadataUrl(request: IncomingMessage): string;
}

/** The server as an OAuth protected resource (RFC 9728). It issues no tokens. */
export function createOAuth(settings: OAuthSettings): OAuth {
  const { issuer, audience } = settings;
  const isUrl = /^https?:\/\//i.test(audience) && URL.canParse(audience);
  const pathOf = (resource: string) => new URL(resource).pathname.replace(/\/$/, '');
  const paths = ['', '/mcp', ...(isUrl ? [pathOf(audience)] : [])].map((path) => WELL_KNOWN + path);

  // Some issuers put an id in the audience. The address is then the one that was called, whose Host has been checked.
  function resourceOf({ headers }: IncomingMessage): string {
    if (isUrl) return audience;
    const called = new URL(`http://${headers.host}`);
    return `${isLoopbackUrl(called) ? 'http' : 'https'}://${called.host}/mcp`;
  }

  return {
    check: tokenCheck(settings),
    metadataUrl(request) {
      const resource = resourceOf(request);
      return new URL(resource).origin + WELL_KNOWN + pathOf(resource);
    },
    metadataAt(path, request, scopesOfTools) {
      if (!paths.includes(path)) return undefined;
      const scopes = scopesOfTools();
      return {
        resource: resourceOf(request),
        authorization_servers: [issuer],
        bearer_methods_supported: ['header'],
        ...(scopes.length > 0 && { scopes_supported: scopes }),
      };
    },
  };
}
