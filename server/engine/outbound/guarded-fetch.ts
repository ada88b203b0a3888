import { CALL_LIMITS } from '#shared/limits.ts';
import { formatBytes } from '#shared/text/format-bytes.ts';
import { isSecretName } from '../http/secret-names.ts';
import { lazy } from '../lazy.ts';
import type { Sending } from './private-addresses.ts';

const MOST_REDIRECTS = 5;
/** Any other header may be a credential. */
const HARMLESS_HEADERS = ['accept', 'accept-language', 'user-agent'];

export interface Limits {
  /** 30 seconds by default. */
  timeoutMs?: number;
  /** Of the reply once it is decompressed. 10 MB by default. */
  mostBytes?: number;
  /** For an event stream: only the wait for its headers is timed, and its size is not capped. */
  isStream?: boolean;
  /** Throws if an address may not be called. It is asked again at each redirect. */
  check?(url: URL): void;
  /** Query parameters that are credentials, besides those whose names say so. */
  secretQuery?: string[];
}

/** The one way out to the network. Its errors name the host and the cause, and never a path, query or header. */
export type GuardedFetch = (url: string | URL, init?: RequestInit, limits?: Limits) => Promise<Response>;

/** A `fetch` with a timeout, a cap on size, and redirects that are checked and carry no credentials elsewhere. */
export function guardedFetch({ allowsPrivate }: { allowsPrivate: boolean }): GuardedFetch {
  const sender = lazy(async () =>
    allowsPrivate
      ? (url: URL, init: Sending) => fetch(url, { ...init, redirect: 'manual' })
      : (await import('./private-addresses.ts')).publicSender(),
  );

  return async (
    address,
    init = {},
    { timeoutMs = 30_000, mostBytes = CALL_LIMITS.apiReplyBytes, isStream, check, secretQuery = [] } = {},
  ) => {
    let url = webUrl(address);
    const late = new AbortController();
    const timer = setTimeout(
      () => late.abort(new Error(`${url.host} did not answer within ${timeoutMs / 1000} seconds.`)),
      timeoutMs,
    );
    let sending = await prepared(
      url,
      init,
      AbortSignal.any([late.signal, ...(init.signal ? [init.signal] : [])]),
      timer,
    );

    try {
      for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
        check?.(url);
        const reply = await (await sender())(url, sending).catch((error) =>
          unreachable(url, error, sending.signal),
        );
        if (reply.status > 599) await unknownStatus(reply, url);
        const location = [301, 302, 303, 307, 308].includes(reply.status) && reply.headers.get('location');
        if (!location) return isStream ? reply : await whole(reply, url, mostBytes, sending.signal);

        await reply.body?.cancel();
        const next = webUrl(location, url);
        sending = redirected(sending, reply.status, url, next);
        url = next.origin === url.origin ? next : withoutSecrets(next, url, secretQuery);
      }
      throw new Error(`${url.host} redirected more than ${MOST_REDIRECTS} times.`);
    } finally {
      clearTimeout(timer);
    }
  };
}

function webUrl(address: string | URL, base?: URL): URL {
  const url = URL.canParse(String(address), base?.href) ? new URL(address, base) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new Error('Only http and https addresses can be called.');
  if (url.username || url.password)
    throw new Error(`The address of ${url.host} holds a user or a password. Send those as credentials.`);
  return url;
}

/** The body is read once, since a redirect may have to send it again. */
async function prepared(
  url: URL,
  { method, headers, body }: RequestInit,
  signal: AbortSignal,
  timer: NodeJS.Timeout,
): Promise<Sending> {
  try {
    const request = new Request(url, { method, headers, body });
    return {
      method: request.method,
      headers: request.headers,
      body: request.body ? new Uint8Array(await request.arrayBuffer()) : undefined,
      signal,
    };
  } catch {
    clearTimeout(timer);
    // The cause would quote the header, which may be a secret.
    throw new Error(
      `The request to ${url.host} cannot be sent: a header holds a line break or a character outside Latin-1, or a ${method ?? 'GET'} has a body.`,
    );
  }
}

function redirected(sending: Sending, status: number, from: URL, to: URL): Sending {
  const becomesGet = status === 303 ? sending.method !== 'HEAD' : status < 303 && sending.method === 'POST';
  const bodiless = new Headers([...sending.headers].filter(([name]) => !name.startsWith('content-')));
  const next = becomesGet ? { ...sending, method: 'GET', headers: bodiless, body: undefined } : sending;
  if (to.origin === from.origin) return next;

  if (next.body)
    throw new Error(`${from.host} asked for the request to be sent on to ${to.host}, which is another site.`);
  return {
    ...next,
    headers: new Headers([...next.headers].filter(([name]) => HARMLESS_HEADERS.includes(name))),
  };
}

/** Many redirects repeat the query. What the server added to it, such as a signature, stays as it was written. */
function withoutSecrets(to: URL, from: URL, secretQuery: string[]): URL {
  const isRepeated = (pair: string) =>
    [...new URLSearchParams(pair)].some(
      ([name, value]) =>
        (isSecretName(name) || secretQuery.includes(name)) && from.searchParams.getAll(name).includes(value),
    );
  const url = new URL(to);
  url.search = to.search
    .slice(1)
    .split('&')
    .filter((pair) => !isRepeated(pair))
    .join('&');
  return url;
}

async function unknownStatus(reply: Response, url: URL): Promise<never> {
  await reply.body?.cancel();
  throw new Error(`${url.host} answered with the status ${reply.status}, which HTTP does not have.`);
}

async function whole(reply: Response, url: URL, mostBytes: number, signal: AbortSignal): Promise<Response> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of reply.body ?? []) {
      size += chunk.length;
      if (size > mostBytes) break;
      chunks.push(chunk);
    }
  } catch {
    signal.throwIfAborted();
    throw new Error(`The reply from ${url.host} broke off, or could not be unpacked.`);
  }
  if (size > mostBytes)
    throw new Error(
      `The reply from ${url.host} is over the limit of ${mostBytes % 2 ** 20 ? formatBytes(mostBytes) : `${mostBytes / 2 ** 20} MB`}.`,
    );
  // The status text is left behind, since `Response` refuses one outside Latin-1.
  const { status, headers } = reply;
  return Object.defineProperty(
    new Response(size > 0 ? Buffer.concat(chunks) : null, { status, headers }),
    'url',
    {
      value: url.href,
    },
  );
}

function unreachable(url: URL, error: unknown, signal: AbortSignal): never {
  signal.throwIfAborted();
  const { code, message } = Object(Object(error).cause ?? error);
  const reasons: Record<string, string> = {
    ECONNREFUSED: 'nothing is listening there',
    ENOTFOUND: 'there is no such host',
    EAI_AGAIN: 'its name could not be looked up',
  };
  throw new Error(`${url.host} could not be reached: ${reasons[code] ?? (message || code)}.`);
}
