import type { AuthInfo } from '@modelcontextprotocol/server';
import { asObject } from '#shared/json.ts';

/** Who made a request, as their key or token proved. */
export interface Caller {
  kind: 'key' | 'oauth';
  subject?: string;
  clientId?: string;
  scopes: string[];
  /** All that the token says. A key says nothing. */
  claims: Record<string, unknown>;
}

/** A caller as the SDK carries one from a request to its call. The token stays behind. */
export function authInfoOf({ clientId = '', scopes, ...extra }: Caller): AuthInfo {
  return { token: '', clientId, scopes, extra };
}

/** The caller that `authInfoOf` was given. */
export function callerOf(info: AuthInfo | undefined): Caller | undefined {
  const { kind, subject, claims } = info?.extra ?? {};
  if (!info || (kind !== 'key' && kind !== 'oauth')) return undefined;
  return {
    kind,
    ...(typeof subject === 'string' && { subject }),
    ...(info.clientId && { clientId: info.clientId }),
    scopes: [...info.scopes],
    claims: { ...asObject(claims) },
  };
}

/** What stays the same when a caller's token is renewed. A token that names nobody stands for itself. */
export function ownerOf(caller: Caller | undefined): string {
  if (!caller) return '';
  const { kind, subject, clientId, claims } = caller;
  return JSON.stringify(subject || clientId ? [kind, subject, clientId] : [kind, claims]);
}

/** Those of a tool's scopes that a caller lacks. Only a token has scopes, so nobody else lacks any. */
export function lackedScopes(caller: Caller | undefined, needed: string[] = []): string[] {
  return caller?.kind === 'oauth' ? needed.filter((scope) => !caller.scopes.includes(scope)) : [];
}
