import { lookup } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import type { ReadableStreamDefaultReader } from 'node:stream/web';
import ipaddr from 'ipaddr.js';
import { Agent, fetch as undiciFetch } from 'undici';

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

/** Whether an IP address is on the open internet. */
export function isPublic(address: string): boolean {
  const parsed = ipaddr.process(address);
  // The library takes ::7f00:1, an old way to write 127.0.0.1, for an ordinary address.
  return parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || parsed.match(GLOBAL_IPV6));
}

/** One request, with no redirects followed, that refuses private addresses. */
export function publicSender(isAllowed = isPublic): (url: URL, init: Sending) => Promise<Response> {
  const dispatcher = new Agent({ connect: { lookup: checkedLookup(isAllowed) } });

  return async (url, { headers, ...init }) => {
    // An address that is written out is never looked up.
    const literal = url.hostname.replace(/^\[|\]$/g, '');
    if (isIP(literal) && !isAllowed(literal)) throw refusal(literal);

    const reply = await undiciFetch(url, { ...init, headers: [...headers], redirect: 'manual', dispatcher });
    return new Response(reply.body && streamOf(reply.body.getReader()), {
      status: reply.status,
      headers: [...reply.headers],
    });
  };
}

/** A name is checked as it is connected to, so it cannot resolve one way for the check and another for the request. */
function checkedLookup(isAllowed: typeof isPublic): LookupFunction {
  return (name, options, done) =>
    lookup(name, { ...options, all: true }, (error, found) => {
      const [first] = found ?? [];
      if (error || !first) return done(error, '');
      if (!found.every(({ address }) => isAllowed(address))) return done(refusal(name), '');
      return options.all ? done(null, found) : done(null, first.address, first.family);
    });
}

/** Where the DOM's types are loaded, undici's stream is not one that `Response` takes. */
function streamOf(reader: ReadableStreamDefaultReader<Uint8Array>): ReadableStream<Uint8Array> {
  return new ReadableStream(
    {
      async pull(stream) {
        const { done, value } = await reader.read();
        if (done) stream.close();
        else stream.enqueue(value);
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  );
}

export interface Sending {
  method: string;
  headers: Headers;
  body?: Uint8Array<ArrayBuffer>;
  signal: AbortSignal;
}

function refusal(name: string): Error {
  return new Error(`${name} is a private address, which a hosted studio does not call`);
}
