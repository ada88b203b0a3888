import type { JsonObject } from '#shared/json.ts';
import type { ConnectionOf, SourceOf } from '#shared/project/schema.ts';
import { mediaKind } from './media-types.ts';
import { parametersOf } from './parameters.ts';
import { fieldsBody, type Given, wholeBody } from './request-body.ts';
import { requestUrl } from './request-url.ts';
import { inlineText, pairsOf } from './styles.ts';

type Api = ConnectionOf<'api'>;

/** What HTTP allows as the name of a header or a cookie. */
export const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;

/** The request for one call. Throws an error that names an argument which cannot be sent. */
export function buildRequest(
  source: SourceOf<'http'>,
  args: JsonObject,
  api: Api,
): { url: URL; init: RequestInit } {
  const given = parametersOf(source, Object.keys(args)).flatMap((parameter): Given[] => {
    const value = argument(args, parameter.input ?? parameter.name);
    return value === undefined ? [] : [[parameter, value]];
  });
  for (const each of given) checkExact(each);

  const headers = headersOf(api, given);
  const body = bodyOf(source, args, api, given);
  // A multipart body gets its type from fetch, with the boundary.
  if (body !== undefined && source.body && mediaKind(source.body.contentType) !== 'multipart')
    headers.set('content-type', source.body.contentType);

  return { url: requestUrl(api, source.path, given), init: { method: source.method, headers, body } };
}

/** The value of a Basic `Authorization` header, after the word. */
export function basicToken({ user, password }: NonNullable<Api['basic']>): string {
  return Buffer.from(`${user}:${password}`).toString('base64');
}

function argument(args: JsonObject, name: string): unknown {
  return Object.hasOwn(args, name) ? args[name] : undefined;
}

/** Such a number was rounded when the call was parsed, and may now be the id of something else. */
function checkExact([{ name, input = name, in: place }, value]: Given): void {
  if (place === 'path' && Number.isInteger(value) && !Number.isSafeInteger(value))
    throw new Error(
      `${input}: This number is too large to be sent exactly. Make the input a string, and pass it as text.`,
    );
}

function headersOf(api: Api, given: Given[]): Headers {
  const headers = new Headers({ accept: 'application/json, */*;q=0.8' });
  for (const [parameter, value] of given)
    if (parameter.in === 'header' && value !== null)
      setHeader(headers, parameter.name, inlineText(parameter, value, String));

  if (api.basic) headers.set('authorization', `Basic ${basicToken(api.basic)}`);
  for (const [name, value] of Object.entries(api.headers ?? {})) setHeader(headers, name, value.trim());

  const cookies = given
    .filter(([parameter]) => parameter.in === 'cookie')
    .flatMap((each) => pairsOf(...each));
  if (cookies.length > 0) headers.set('cookie', [headers.get('cookie') ?? [], cookies].flat().join('; '));
  return headers;
}

/** The errors of `Headers` quote the value, which may be a secret. */
function setHeader(headers: Headers, name: string, value: string): void {
  if (!HEADER_NAME.test(name)) throw new Error(`“${name}” cannot be the name of a header.`);
  if (/(?![\t\x80-\x9f])\p{Cc}/u.test(value))
    throw new Error(`The header ${name} cannot hold a line break or another control character.`);
  headers.set(name, /[\u0100-\uffff]/.test(value) ? Buffer.from(value).toString('latin1') : value);
}

function bodyOf({ body }: SourceOf<'http'>, args: JsonObject, api: Api, given: Given[]): RequestInit['body'] {
  if (!body) return undefined;
  if (body.input !== undefined) {
    const value = argument(args, body.input);
    return value === undefined ? undefined : wholeBody(body.contentType, value);
  }

  const fields = [
    ...given.filter(([parameter]) => parameter.in === 'body'),
    ...Object.entries(api.body ?? {}).map(([name, value]): Given => [{ name, in: 'body' }, value]),
  ];
  return fields.length > 0 || body.required ? fieldsBody(body.contentType, fields) : undefined;
}
