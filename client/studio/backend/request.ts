import type { ApiErrorBody } from '#shared/api/types.ts';
import { messageOf } from '#shared/error-message.ts';

/** A request that failed, with what to do about it. Status 0 means that the server was not reached. */
export class ApiError extends Error {
  readonly status: number;
  readonly hint?: string;
  readonly body?: ApiErrorBody;

  constructor(message: string, status: number, hint?: string, body?: ApiErrorBody) {
    super(message);
    this.status = status;
    this.hint = hint;
    this.body = body;
  }

  /** Whether the same request may succeed later. */
  get isPassing(): boolean {
    return this.status === 0 || this.status === 429 || (this.status >= 500 && this.status !== 501);
  }
}

export interface RequestOptions {
  method?: string;
  /** A file goes as it is, and anything else as JSON. */
  body?: unknown;
  accept?: string;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

/** What answers a request. It throws an `ApiError` unless that succeeds. */
export type Transport = (path: string, options: RequestOptions) => Promise<Response>;

let transport: Transport = overNetwork;

/** Changes what answers requests. It is called once at most, before the studio is drawn. */
export function sendRequestsBy(other: Transport): void {
  transport = other;
}

/** Calls the studio's API, as POST if there is a body. Throws an `ApiError` unless it succeeds. */
export function request(path: string, options: RequestOptions = {}): Promise<Response> {
  return transport(path, options);
}

/** The transport that asks the server. */
export async function overNetwork(
  path: string,
  { method, body, accept = '*/*', headers, signal }: RequestOptions,
): Promise<Response> {
  const sent = body !== undefined && {
    method: 'POST',
    headers: {
      ...headers,
      accept,
      'content-type': body instanceof Blob ? 'application/octet-stream' : 'application/json',
    },
    body: body instanceof Blob ? body : JSON.stringify(body),
  };
  // The studio edits projects without their datasets' rows.
  const wantsKeys = path.startsWith('/projects') && !path.endsWith('rows=all');
  const query = wantsKeys ? `${path.includes('?') ? '&' : '?'}rows=keys` : '';
  const response = await fetch(`/api${path}${query}`, {
    headers,
    ...sent,
    ...(method && { method }),
    signal,
  }).catch(() => undefined);
  if (response?.ok) return response;

  const reply: ApiErrorBody | undefined = await response?.json().catch(() => undefined);
  if (response && typeof reply?.error === 'string')
    throw new ApiError(reply.error, response.status, reply.hint, reply);
  throw (response && stoppedInFront(response)) ?? unreachable();
}

/** A proxy or a platform in front of the server refuses in its own words, and not in JSON. */
function stoppedInFront({ status, headers }: Response): ApiError | undefined {
  const code = headers.get('x-vercel-error');
  if (status === 413 || code?.endsWith('TOO_LARGE')) {
    const limit = code ? 'Vercel’s limit of 4.5 MB' : 'the limit of a proxy in front of the studio';
    const what = status === 413 ? 'request' : 'reply';
    return new ApiError(`The ${what} is over ${limit}.`, 413, 'Leave out some rows or columns.');
  }
  return code ? new ApiError(`Vercel could not run the studio: ${code}.`, 502, 'Try again.') : undefined;
}

/** The error for a server that gave no answer. */
export function unreachable(): ApiError {
  return new ApiError(
    'The studio’s server is not answering.',
    0,
    'Your work is kept. If it runs on this machine, start it with npm start. Then try again.',
  );
}

/** The same, for a JSON reply. Our own server's replies are trusted to match their types. */
export async function requestJson<T>(path: string, options?: RequestOptions): Promise<T> {
  return (await request(path, options)).json();
}

/** Whatever was thrown, in a form that the studio can show. */
export function toApiError(error: unknown): ApiError {
  return error instanceof ApiError ? error : new ApiError(messageOf(error), 0);
}
