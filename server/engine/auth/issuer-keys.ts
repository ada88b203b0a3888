import { createRemoteJWKSet, errors, type JWTVerifyGetKey } from 'jose';
import { messageOf } from '#shared/error-message.ts';
import { asObject, toText } from '#shared/json.ts';
import { isLoopbackUrl } from '../transports/listen.ts';
import { Refusal } from '../transports/refusal.ts';
import type { OAuthSettings } from './settings.ts';

const TIMEOUT_MS = 5000;
/** An unknown key makes the set be fetched again, at most this often. */
const REFETCH_MS = 5000;

/** The issuer's keys. Nothing is fetched before the first token, so a start does not depend on the issuer. */
export function issuerKeys({ issuer, jwksUrl }: OAuthSettings): JWTVerifyGetKey {
  const address = jwksUrl ? safeUrl(jwksUrl, 'MCP_OAUTH_JWKS_URL') : safeUrl(issuer, 'MCP_OAUTH_ISSUER');
  let found: Promise<JWTVerifyGetKey> | undefined;

  async function find(): Promise<JWTVerifyGetKey> {
    const url = jwksUrl ? address : await discover(issuer);
    return createRemoteJWKSet(url, { timeoutDuration: TIMEOUT_MS, cooldownDuration: REFETCH_MS });
  }

  return async (header, token) => {
    found ??= find().catch((error: unknown) => {
      found = undefined;
      throw error;
    });
    try {
      return await (await found)(header, token);
    } catch (cause) {
      if (cause instanceof errors.JWKSNoMatchingKey || cause instanceof errors.JWKSMultipleMatchingKeys)
        throw cause;
      // A 401 would make the client throw away a good token.
      const message = "The token cannot be checked, because the issuer's keys cannot be fetched. Try again.";
      const detail = `${address.origin}${address.pathname}: ${messageOf(cause)}`;
      throw new Refusal(503, 'ISSUER_UNAVAILABLE', message, { 'retry-after': '5' }, detail);
    }
  };
}

/** Tries the addresses of RFC 8414 and of OpenID Connect. */
async function discover(issuer: string): Promise<URL> {
  const { origin, pathname } = new URL(issuer);
  const path = pathname.replace(/\/$/, '');
  const addresses = new Set([
    `${origin}/.well-known/oauth-authorization-server${path}`,
    `${origin}/.well-known/openid-configuration${path}`,
    `${origin}${path}/.well-known/openid-configuration`,
  ]);

  let fault = 'It publishes no metadata with a jwks_uri. Set MCP_OAUTH_JWKS_URL.';
  for (const address of addresses) {
    const reply = await fetch(address, { redirect: 'manual', signal: AbortSignal.timeout(TIMEOUT_MS) });
    const metadata = asObject(await reply.json().catch(() => undefined));
    if (reply.status >= 500 || reply.status === 429) fault = `It answers with status ${reply.status}.`;
    if (!reply.ok || typeof metadata.jwks_uri !== 'string') continue;
    if (metadata.issuer === issuer) return safeUrl(metadata.jwks_uri, 'Its jwks_uri');
    fault = `It calls itself "${toText(metadata.issuer)}", which MCP_OAUTH_ISSUER must match exactly.`;
  }
  throw new Error(fault);
}

/** Keys that come over plain HTTP could be swapped on the way. */
function safeUrl(text: string, name: string): URL {
  const url = URL.canParse(text) && new URL(text);
  if (url && (url.protocol === 'https:' || (url.protocol === 'http:' && isLoopbackUrl(url)))) return url;
  throw new Error(`${name} must be an https:// address, or an http:// one on loopback.`);
}
