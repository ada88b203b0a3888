import type { JsonObject } from '#shared/json.ts';
import { foundEngine } from '../../../engine/http/testing/found-engine.ts';
import { loopback, type Respond } from '../../../engine/http/testing/loopback.ts';
import { type OpenapiOptions, readOpenapi } from '../../from-openapi.ts';

/** Reads a 3.0 description of which a test gives only what matters to it. */
export function read(parts: JsonObject, options?: OpenapiOptions) {
  const version = parts.swagger ? {} : { openapi: '3.0.3', servers: [{ url: 'https://shop.test' }] };
  return readOpenapi(Buffer.from(JSON.stringify({ ...version, info: { title: 'Shop' }, ...parts })), options);
}

/** The paths of a description whose one operation gives the tool `t`. */
export function single(operation: JsonObject, method = 'post', path = '/x'): JsonObject {
  return { paths: { [path]: { [method]: { operationId: 't', ...operation } } } };
}

/** A required body, or a response, of one type. */
export function content(schema: unknown, type = 'application/json', rest = {}): JsonObject {
  return { required: true, content: { [type]: { schema, ...rest } } };
}

/** Calls the tool `t` of a description against a loopback server. */
export async function callApi(parts: JsonObject, args = {}, env = {}, respond?: Respond) {
  const { url, requests } = await loopback(respond);
  const result = await foundEngine(read(parts, { baseUrl: url }), env).call('t', args);
  return { ...result, sent: requests[0] };
}
