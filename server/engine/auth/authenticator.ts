import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { loadPart } from '../run/load-part.ts';
import { Refusal } from '../transports/refusal.ts';
import { type Caller, lackedScopes } from './caller.ts';
import type { AuthSettings } from './settings.ts';

const SEND_KEY = 'Send the key as "Authorization: Bearer <key>".';
const SEND_TOKEN = 'Send an access token as "Authorization: Bearer <token>".';

/** Each of its checks throws a `Refusal`. */
export interface Authenticator {
  identify(request: IncomingMessage): Promise<Caller>;
  requireScopes(request: IncomingMessage, caller: Caller, needed: string[]): void;
  /** The protected-resource metadata, if a path is one of its addresses. */
  metadataAt(path: string, request: IncomingMessage, scopes: () => string[]): object | undefined;
}

/** Takes the key, OAuth access tokens, or both. Undefined if nothing is asked of callers. */
export async function createAuthenticator({
  apiKey,
  oauth: settings,
}: AuthSettings): Promise<Authenticator | undefined> {
  if (!apiKey && !settings) return undefined;
  const isKey = apiKey ? keyCheck(apiKey) : undefined;
  const oauth = settings && (await loadPart('OAuth', import('./oauth.ts'))).createOAuth(settings);

  function challenge(request: IncomingMessage, given: Record<string, string>) {
    const all = { ...given, ...(oauth && { resource_metadata: oauth.metadataUrl(request) }) };
    const listed = Object.entries(all).map(([name, value]) => `${name}="${value.replace(/["\\]/g, '')}"`);
    return { 'www-authenticate': `Bearer ${listed.join(', ')}`.trim() };
  }

  return {
    async identify(request) {
      const sent = /^Bearer +(.+)$/i.exec(request.headers.authorization ?? '')?.[1];
      // A request with no credentials has made no error to name.
      if (!sent)
        throw new Refusal(401, 'UNAUTHORIZED', oauth ? SEND_TOKEN : SEND_KEY, challenge(request, {}));
      if (isKey?.(sent)) return { kind: 'key', scopes: [], claims: {} };

      const checked = await oauth?.check(sent);
      if (checked && 'kind' in checked) return checked;
      const error = { error: 'invalid_token', ...(checked && { error_description: checked.fault }) };
      throw new Refusal(401, 'UNAUTHORIZED', checked?.fault ?? SEND_KEY, challenge(request, error));
    },

    requireScopes(request, caller, needed) {
      const lacked = lackedScopes(caller, needed);
      if (lacked.length === 0) return;
      const headers = challenge(request, { error: 'insufficient_scope', scope: needed.join(' ') });
      throw new Refusal(
        403,
        'INSUFFICIENT_SCOPE',
        `The token lacks the scope ${lacked.join(' and ')}.`,
        headers,
      );
    },

    metadataAt: (path, request, scopes) => oauth?.metadataAt(path, request, scopes),
  };
}

function keyCheck(key: string): (sent: string) => boolean {
  // Digests have one length, so comparing them takes the same time whatever was sent.
  const digest = (text: string) => createHash('sha256').update(text).digest();
  // A key that was read from a file may end in a line break, which no header can carry.
  const wanted = digest(key.trim());
  return (sent) => timingSafeEqual(digest(sent), wanted);
}
