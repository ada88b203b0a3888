import type { IncomingMessage } from 'node:http';
import { Refusal } from './refusal.ts';

/** A request's JSON, or undefined if it has none. Throws a `Refusal` if it is too large. */
export async function readBody(request: IncomingMessage, mostBytes: number): Promise<unknown> {
  if (Number(request.headers['content-length']) > mostBytes) throw tooLarge(mostBytes);
  try {
    // A platform may have read it already. Vercel's parses when asked, and throws for bad JSON.
    if (request.readableEnded) return 'body' in request ? readElsewhere(request.body, mostBytes) : undefined;
    return JSON.parse(new TextDecoder().decode(await readBytes(request, mostBytes)));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return undefined;
  }
}

function readElsewhere(body: unknown, mostBytes: number): unknown {
  const text = typeof body === 'string' || Buffer.isBuffer(body) ? body.toString() : JSON.stringify(body);
  if (Buffer.byteLength(text) > mostBytes) throw tooLarge(mostBytes);
  return JSON.parse(text);
}

/** What comes past the limit is read and dropped, since a client that is cut off never sees the 413. */
function readBytes(request: IncomingMessage, mostBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    let chunks: Buffer[] | undefined = [];
    let size = 0;
    function fail(error: Error) {
      chunks = undefined;
      reject(error);
    }

    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (chunks && size > mostBytes) fail(tooLarge(mostBytes));
      chunks?.push(chunk);
    });
    request.on('end', () => resolve(Buffer.concat(chunks ?? []))).on('error', fail);
    if (request.destroyed) reject(new Error('The client has gone.'));
  });
}

function tooLarge(mostBytes: number): Refusal {
  return new Refusal(413, 'BODY_TOO_LARGE', `A request may have at most ${mostBytes} bytes.`);
}
