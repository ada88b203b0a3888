import { refusal } from '../../import/refusal.ts';
import { splitAt } from './read-curl.ts';
import { hasVariable, MARKED } from './shell-words.ts';
import { type Vault, withNames } from './vault.ts';

/** An address in its parts, as they were written. */
export interface Address {
  origin: string;
  user?: string;
  segments: string[];
  query: string;
}

const PARTS = /^(https?:\/\/)?(?:([^/?#]*)@)?([^/?#]+)([^?#]*)(?:\?([^#]*))?/i;
const STAND_IN = /^(?::([A-Za-z_]\w*)|<([\w-]+)>|\{\{([\w-]+)\}\})$/;

/** Splits an address that may hold variables, which `URL` would refuse. Throws if it is not one. */
export function readAddress(text: string): Address {
  const [, scheme, user, host = '', path = '', query = ''] = PARTS.exec(text) ?? [];
  const isLocal = /^(localhost|[\d.]+|\[.*\])(:\d+)?$/.test(host);
  const isVariable = !scheme && host.search(MARKED) === 0;
  const origin = (isVariable ? '' : (scheme?.toLowerCase() ?? (isLocal ? 'http://' : 'https://'))) + host;

  const isHost = (scheme || isLocal || host.includes('.')) && !/[{}]/.test(host);
  if (!isVariable && (!isHost || !URL.canParse(origin.replace(MARKED, '1'))))
    throw refusal('Expected an address that starts with http:// or https://, or a curl command.');

  return {
    origin,
    user: user && splitAt(user, ':').map(decoded).join(':'),
    segments: path.split('/').slice(1).reduce(withSegment, []),
    // In OData's "?$filter=", the dollar is part of the name.
    query: query.replace(new RegExp(`(?<=^|&)${MARKED.source}(?==)`, 'g'), '$$$1'),
  };
}

/** A connection's address and a tool's path. Only the first can hold variables, so it runs to the last of them. */
export function splitPath({ origin, segments }: Address, vault: Vault): { url: string; path: string } {
  const end = segments.findLastIndex((segment) => hasVariable(segment) || isKey(segment)) + 1;
  const base = segments
    .slice(0, end)
    .map((segment) => (isKey(segment) ? vault.keep('PATH_KEY', segment) : segment));
  const rest = segments.slice(end).map((segment) => `/${segment.replace(STAND_IN, '{$1$2$3}')}`);
  return { url: withNames([origin, ...base].join('/')), path: rest.join('') };
}

/** Text with its percent-encoding taken out, or as it is if that is not valid. */
export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function withSegment(segments: string[], segment: string): string[] {
  if (segment === '..') return segments.slice(0, -1);
  return segment === '.' ? segments : [...segments, segment];
}

/** Webhooks and bots have their key in the path: a long run of digits and letters of both cases. */
function isKey(segment: string): boolean {
  const runs = segment.match(/[A-Za-z\d]{20,}/g) ?? [];
  const isRandom = (run: string) => /\d[A-Za-z]/.test(run) && /[a-z]/.test(run) && /[A-Z]{2}/.test(run);
  return !hasVariable(segment) && (runs.some(isRandom) || /^bot\d+:[\w-]{20,}$/.test(segment));
}
