import type { ConnectionOf } from '#shared/project/schema.ts';
import { HEADER_NAME } from '../../engine/http/build-request.ts';
import { refusal } from '../../import/refusal.ts';
import { type Curl, splitAt } from './read-curl.ts';
import { isSecret, type Vault, withNames } from './vault.ts';

/** A browser's own headers, and those that are true of only the one request that was copied. */
const PASSING =
  /^(sec-.*|if-(none-match|modified-since)|content-(type|length)|accept-encoding|transfer-encoding|connection|keep-alive|host|authority|te|expect|priority|pragma|cache-control|dnt|upgrade-insecure-requests|idempotency-key|)$/i;

/** The headers that a connection keeps, with variables in place of credentials. */
export function keptHeaders(headers: Curl['headers'], vault: Vault): Record<string, string> {
  const kept = new Map<string, [string, string]>();
  for (const [written, text] of headers) {
    const [name, value] = [written.trim(), text.trim()];
    if (PASSING.test(name) || !value) continue;
    if (!HEADER_NAME.test(name)) throw refusal('A header is not written as "Name: value".');

    const key = name.toLowerCase();
    const before = kept.get(key)?.[1];
    kept.set(key, [name, before ? [before, value].join(key === 'cookie' ? '; ' : ', ') : value]);
  }
  return Object.fromEntries([...kept.values()].map(([name, value]) => [name, keptValue(name, value, vault)]));
}

/** `user:password` as variables. With no password, the user is the key. */
export function keptUser(user: string, vault: Vault): ConnectionOf<'api'>['basic'] {
  const [name, password] = splitAt(user, ':');
  return { user: vault.keep('USER', name), password: vault.keep('PASSWORD', password) };
}

function keptValue(name: string, value: string, vault: Vault): string {
  // The page's own address may hold a token.
  if (/^referer$/i.test(name)) return withNames(value.replace(/[?#].*/s, ''));
  if (!isSecret(name, value)) return withNames(value);

  const [, scheme = '', rest = value] = /^([A-Za-z][\w-]{0,20} )\s*(\S.*)$/s.exec(value) ?? [];
  const isAuthorization = /^authorization$/i.test(name);
  if (isAuthorization || scheme === 'Bearer ') return scheme + vault.keep('TOKEN', rest);
  return vault.keep(name.replace(/^x-/i, ''), value);
}
