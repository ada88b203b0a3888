import type { AuthInfo } from '@modelcontextprotocol/server';
import type { Caller } from '../engine/auth/caller.ts';

/** Whom the user's own verifier has let in. The SDK has no field for a subject, so that is a claim. */
export function callerIn(info: AuthInfo | undefined): Caller | undefined {
  if (!info) return undefined;
  const { clientId, scopes, extra: claims = {} } = info;
  return {
    kind: 'oauth',
    ...(typeof claims.sub === 'string' && { subject: claims.sub }),
    ...(clientId && { clientId }),
    scopes: [...scopes],
    claims: { ...claims },
  };
}
