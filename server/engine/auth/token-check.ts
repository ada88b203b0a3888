import { errors, type JWTPayload, type JWTVerifyOptions, jwtVerify } from 'jose';
import { LRUCache } from 'lru-cache';
import { Refusal } from '../transports/refusal.ts';
import type { Caller } from './caller.ts';
import { issuerKeys } from './issuer-keys.ts';
import type { OAuthSettings } from './settings.ts';

/** With a symmetric one, anyone could sign with the published key. */
const ALGORITHMS = 'RS256 RS384 RS512 PS256 PS384 PS512 ES256 ES384 ES512 EdDSA Ed25519'.split(' ');
/** How far the issuer's clock may be ahead of this one. Expiry gets no such allowance. */
const AHEAD_SECONDS = 30;
const REMEMBER = { max: 1000, ttl: 60_000 };

const EXPIRED = 'The token has expired.';
const CLAIM_FAULTS: Record<string, string | undefined> = {
  iss: 'The token is from another issuer.',
  aud: 'The token is for another audience.',
  exp: 'The token has no expiry.',
  nbf: 'The token is not valid yet.',
};

/** Gives a token's caller, or what is wrong with it. Throws a `Refusal` if the issuer's keys cannot be had. */
export type TokenCheck = (token: string) => Promise<Caller | { fault: string }>;

/** Checks signature, issuer, audience and expiry. A good token is remembered, so that most calls verify no signature. */
export function tokenCheck(settings: OAuthSettings): TokenCheck {
  const keys = issuerKeys(settings);
  const verified = new LRUCache<string, JWTPayload>(REMEMBER);
  const rules: JWTVerifyOptions = {
    issuer: settings.issuer,
    audience: settings.audience,
    algorithms: ALGORITHMS,
    requiredClaims: ['exp'],
    clockTolerance: AHEAD_SECONDS,
  };

  async function verify(token: string): Promise<JWTPayload> {
    const { payload } = await jwtVerify(token, keys, rules).catch(async (error: unknown) => {
      if (!(error instanceof errors.JWKSMultipleMatchingKeys)) throw error;
      // A token that names no key may be signed with any of them.
      for await (const key of error) {
        const found = await jwtVerify(token, key, rules).catch(unlessOtherKey);
        if (found) return found;
      }
      throw error;
    });
    verified.set(token, payload);
    return payload;
  }

  return async (token) => {
    try {
      const claims = verified.get(token) ?? (await verify(token));
      return (claims.exp ?? 0) * 1000 > Date.now() ? callerIn(claims) : { fault: EXPIRED };
    } catch (error) {
      if (error instanceof Refusal) throw error;
      return { fault: faultOf(error) };
    }
  };
}

function unlessOtherKey(error: unknown): undefined {
  if (!(error instanceof errors.JWSSignatureVerificationFailed)) throw error;
}

function faultOf(error: unknown): string {
  if (error instanceof errors.JWTExpired) return EXPIRED;
  const ofClaim = error instanceof errors.JWTClaimValidationFailed && CLAIM_FAULTS[error.claim];
  return ofClaim || "The token is not a JWT signed with one of the issuer's keys.";
}

function callerIn(claims: JWTPayload): Caller {
  const firstText = (...values: unknown[]) => values.find((value) => typeof value === 'string');
  // Issuers write scopes under either name, as a list or as one text.
  const scopes = [claims.scope, claims.scp].flat().flatMap((each) => firstText(each)?.match(/\S+/g) ?? []);
  return {
    kind: 'oauth',
    subject: firstText(claims.sub),
    clientId: firstText(claims.client_id, claims.azp, claims.cid, claims.appid),
    scopes: [...new Set(scopes)],
    claims,
  };
}
