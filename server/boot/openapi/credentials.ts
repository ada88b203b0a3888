import { optionalVariable } from '#shared/connections/variables.ts';
import { asObject, type JsonObject } from '#shared/json.ts';
import type { ConnectionOf } from '#shared/project/schema.ts';
import { HEADER_NAME } from '../../engine/http/build-request.ts';
import { ownVariable } from '../own-variable.ts';
import type { Operation } from './operations.ts';
import { listOf, textOf } from './parse-description.ts';
import { followed } from './references.ts';

/** One place in a request that a variable fills. */
export interface Credential {
  in: 'header' | 'query' | 'cookie' | 'basic';
  name: string;
  /** What its variable's name ends with. */
  setting: string;
  prefix?: string;
}

type Settings = Pick<ConnectionOf<'api'>, 'headers' | 'query' | 'basic'>;

const BEARER: Credential = { in: 'header', name: 'Authorization', setting: 'TOKEN', prefix: 'Bearer ' };

/** For an API that lists this header as a plain parameter. */
export const WHOLE_AUTHORIZATION: Credential = {
  in: 'header',
  name: 'Authorization',
  setting: 'AUTHORIZATION',
};

/** The credentials that some operations ask for, or all that are defined if none says. */
export function credentialsOf(root: JsonObject, operations: Operation[], notes: string[]): Credential[] {
  const defined = asObject(asObject(root.components).securitySchemes ?? root.securityDefinitions);
  const demands = operations.map(({ written }) => asObject(written).security ?? root.security);
  const names = demands.some((demand) => demand !== undefined)
    ? demands.flatMap(listOf).flatMap((demand) => Object.keys(asObject(demand)))
    : Object.keys(defined);

  const all = [...new Set(names)].flatMap((name) => {
    const credential = credentialOf(
      followed(defined[name], { root, note: (text) => notes.push(text) }) ?? {},
    );
    if (!credential)
      notes.push(`The credential “${name}” is of a kind that cannot be sent, or is not defined.`);
    return credential ?? [];
  });
  const distinct = all.filter((each) => all.find((other) => isSamePlace(each, other)) === each);
  const hasSeveralKeys = distinct.filter(({ setting }) => setting === 'API_KEY').length > 1;
  return distinct.map((each) =>
    hasSeveralKeys && each.setting === 'API_KEY' ? { ...each, setting: `${each.in}_${each.name}` } : each,
  );
}

/** Whether two parameters or credentials go to the same place in a request. */
export function isSamePlace(a: { in: string; name: string }, b: { in: string; name: string }): boolean {
  return (
    a.in === b.in && (a.in === 'header' ? a.name.toLowerCase() === b.name.toLowerCase() : a.name === b.name)
  );
}

/** A connection's part of these credentials. Each is optional, since many calls need none. */
export function credentialSettings(credentials: Credential[], api: string): Settings {
  const named = (setting: string) => optionalVariable(ownVariable(api, setting));
  const entries = (place: Credential['in']) =>
    credentials
      .filter((each) => each.in === place)
      .map(({ name, prefix = '', setting }) => [name, prefix + named(setting)]);

  const cookies = entries('cookie').map((cookie) => cookie.join('='));
  const headers = [...entries('header'), ...(cookies.length > 0 ? [['Cookie', cookies.join('; ')]] : [])];
  const query = entries('query');
  return {
    ...(headers.length > 0 && { headers: Object.fromEntries(headers) }),
    ...(query.length > 0 && { query: Object.fromEntries(query) }),
    ...(entries('basic').length > 0 && { basic: { user: named('USER'), password: named('PASSWORD') } }),
  };
}

function credentialOf(written: JsonObject): Credential | undefined {
  const type = textOf(written.type).toLowerCase();
  const scheme = type === 'http' ? textOf(written.scheme).toLowerCase() : type;
  if (scheme === 'basic') return { in: 'basic', name: '', setting: 'PASSWORD' };
  if (['bearer', 'oauth2', 'openidconnect'].includes(scheme)) return BEARER;
  if (type === 'http')
    return /^(?!digest$)\w+$/.test(scheme) ? { ...BEARER, prefix: `${textOf(written.scheme)} ` } : undefined;

  const name = textOf(written.name);
  const place = (['header', 'query', 'cookie'] as const).find((each) => each === written.in);
  const isLegal = name.length <= 200 && (place === 'query' ? /^[^{}]+$/ : HEADER_NAME).test(name);
  if (type !== 'apikey' || !place || !isLegal) return undefined;
  const key: Credential = { in: place, name, setting: 'API_KEY' };
  return isSamePlace(key, WHOLE_AUTHORIZATION) ? WHOLE_AUTHORIZATION : key;
}
