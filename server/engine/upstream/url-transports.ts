import {
  type FetchLike,
  isJSONRPCRequest,
  ProtocolErrorCode,
  SSEClientTransport,
  StreamableHTTPClientTransport,
  type Transport,
} from '@modelcontextprotocol/client';
import { LIMITS } from '#shared/limits.ts';
import type { ConnectionOf } from '#shared/project/schema.ts';
import type { GuardedFetch } from '../outbound/guarded-fetch.ts';
import { NO_TIMEOUT } from './deadline.ts';

const GOODBYE_MS = 1000;

/** The message of the error that stands in for an answer whose stream broke. */
export const STREAM_BROKE = 'The connection broke before the answer came.';

/** A transport to an address, whose every request goes through the guarded client. */
export function urlTransport(
  kind: 'http' | 'sse',
  { url, headers }: ConnectionOf<'url'>,
  guarded: GuardedFetch,
): Transport {
  if (!URL.canParse(url)) throw new Error('Its address is not a valid URL.');
  // The SDK's error would quote the value.
  const broken = Object.entries(headers ?? {}).find(([, value]) => /[^\t -~\x80-\xff]/.test(value.trim()));
  if (broken) throw new Error(`Its header ${broken[0]} holds a line break or a character outside Latin-1.`);

  // A call has its own deadline, which waits while a person answers a question.
  const fetch: FetchLike = async (address, init) =>
    capped(
      await guarded(address, init, {
        isStream: true,
        timeoutMs: init?.method === 'DELETE' ? GOODBYE_MS : NO_TIMEOUT,
      }),
    );
  const options = { fetch, requestInit: { headers } };
  return kind === 'sse'
    ? new SSEClientTransport(new URL(url), options)
    : new HttpTransport(new URL(url), options);
}

class HttpTransport extends StreamableHTTPClientTransport {
  /** The SDK would wait out the timeout for an answer whose stream has ended. An answer that came first wins. */
  override send(...[message, options]: Parameters<StreamableHTTPClientTransport['send']>): Promise<void> {
    if (!isJSONRPCRequest(message)) return super.send(message, options);
    const error = { code: ProtocolErrorCode.InternalError, message: STREAM_BROKE };
    const onRequestStreamEnd = () => this.onmessage?.({ jsonrpc: '2.0', id: message.id, error });
    return super.send(message, { ...options, onRequestStreamEnd });
  }

  override async close(): Promise<void> {
    // A server that has gone has no session to end.
    await this.terminateSession().catch(() => {});
    await super.close();
  }
}

/** A stream may run for ever, but no one message in it may. */
function capped(reply: Response): Response {
  if (!reply.body) return reply;
  const isEvents = reply.headers.get('content-type')?.includes('text/event-stream');
  let size = 0;

  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
      size = isEvents && (bytes.includes('\n\n') || bytes.includes('\n\r\n')) ? 0 : size + chunk.length;
      if (size > LIMITS.upstreamMessageBytes)
        throw new Error(`It sent a message of over ${LIMITS.upstreamMessageBytes / 2 ** 20} MB.`);
      stream.enqueue(chunk);
    },
  });
  return new Response(reply.body.pipeThrough(counter), reply);
}
