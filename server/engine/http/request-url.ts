import type { ConnectionOf } from '#shared/project/schema.ts';
import { percentEncode } from '#shared/text/percent-encode.ts';
import type { Given } from './request-body.ts';
import { inlineText, pairsOf } from './styles.ts';

/** A `{name}` in a path. */
export const PLACEHOLDER = /\{([^{}]+)\}/g;

const DOT_SEGMENT = /(^|[/\\])(\.|%2e){1,2}([/\\]|$)/i;

/** The address of a call. Whatever the arguments hold, it stays under the connection's address. */
export function requestUrl(api: ConnectionOf<'api'>, template: string, given: Given[]): URL {
  if (!URL.canParse(api.url)) throw new Error(`The address of “${api.name}” is not a valid URL.`);
  const url = new URL(api.url);

  const filled = template
    .replace(/#.*|[\t\r\n]/gs, '')
    .replace(PLACEHOLDER, (_, name) => pathText(name, given));
  const [path = '', ...ownQuery] = filled.split('?');
  // Encoding does not help here: a URL takes %2e%2e for "..".
  if (DOT_SEGMENT.test(path))
    throw new Error(`A part of the path ${template} cannot be "." or "..", which would lead elsewhere.`);
  if (path) url.pathname = `${url.pathname.replace(/\/+$/, '')}/${path.replace(/^\//, '')}`;

  const fixed = api.query ?? {};
  const pairs = given
    .filter(([parameter]) => parameter.in === 'query')
    .flatMap((each) => pairsOf(...each))
    .filter((pair) => !Object.keys(fixed).some((name) => pair.startsWith(`${percentEncode(name)}=`)));
  const fixedPairs = Object.entries(fixed).map(
    ([name, value]) => `${percentEncode(name)}=${percentEncode(value)}`,
  );
  url.search = [url.search.slice(1), ownQuery.join('?'), ...pairs, ...fixedPairs].filter(Boolean).join('&');
  return url;
}

/** An empty value would turn a call on one thing into a call on the whole collection. */
function pathText(name: string, given: Given[]): string {
  const [parameter, value] = given.find(([each]) => each.in === 'path' && each.name === name) ?? [];
  const text = parameter && inlineText(parameter, value, percentEncode);
  if (!text) throw new Error(`${parameter?.input ?? name}: Required, since it is part of the path.`);
  return text;
}
