import type { Filled } from '#shared/connections/variables.ts';
import type { ConnectionOf } from '#shared/project/schema.ts';
import { percentEncode } from '#shared/text/percent-encode.ts';
import { basicToken } from './build-request.ts';
import { isSecretName } from './secret-names.ts';

type Api = Filled<ConnectionOf<'api'>>;

/** A shorter secret is hidden only where it stands alone, since it is part of many words. */
const DISTINCT_LENGTH = 6;

/** A text without a connection's secrets. APIs do quote the key that they refuse. */
export function hideSecrets(text: string, api: Api): string {
  const patterns = secretsOf(api)
    .flatMap(spellings)
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .map((secret) => {
      const literal = secret.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
      return secret.length < DISTINCT_LENGTH ? `(?<!\\w)${literal}(?!\\w)` : literal;
    });
  return patterns.length > 0 ? text.replace(new RegExp(patterns.join('|'), 'gi'), '[hidden]') : text;
}

function secretsOf({ variables = {}, headers, query, body, basic }: Api): string[] {
  const named = Object.entries({ ...headers, ...query, ...body }).filter(([name]) => isSecretName(name));
  return [
    ...Object.values(variables),
    ...named.flatMap(([name, value]) =>
      /^cookie$/i.test(name)
        ? value.split(';').map((cookie) => cookie.replace(/^[^=]*=/, ''))
        : value.replace(/^\w+ /, ''),
    ),
    ...(basic ? [basic.password, basicToken(basic)] : []),
  ].map((secret) => secret.trim());
}

function spellings(secret: string): string[] {
  const inJson = JSON.stringify(secret).slice(1, -1);
  const inForm = new URLSearchParams({ '': secret }).toString().slice(1);
  return [secret, percentEncode(secret), inForm, inJson, inJson.replaceAll('/', '\\/')];
}
