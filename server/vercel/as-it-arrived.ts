import { IncomingMessage, type ServerResponse } from 'node:http';

const REQUEST_HELPERS = ['body', 'cookies', 'query'];
const RESPONSE_HELPERS = ['json', 'redirect', 'send', 'status'];

/**
 * Undoes Vercel's helpers. They shadow Express's own, and they read the body first: Express would then skip its
 * limits and checks, and the MCP SDK would find nothing to read.
 */
export function asItArrived(request: IncomingMessage, response: ServerResponse): IncomingMessage {
  for (const name of REQUEST_HELPERS) Reflect.deleteProperty(request, name);
  for (const name of RESPONSE_HELPERS) Reflect.deleteProperty(response, name);
  if (!request.readableEnded) return request;

  const { method, url, headers, rawHeaders, httpVersion, httpVersionMajor, httpVersionMinor } = request;
  const unread = Object.assign(new IncomingMessage(request.socket), {
    ...{ method, url, headers, rawHeaders, httpVersion, httpVersionMajor, httpVersionMinor },
    complete: true,
  });
  // Vercel keeps the bytes behind `read`. Its `body` is parsed, and is missing for types that it does not know.
  for (let chunk = request.read(); chunk !== null; chunk = request.read()) unread.push(chunk);
  unread.push(null);
  return unread;
}
