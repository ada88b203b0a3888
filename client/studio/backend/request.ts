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
    return this.status === 0 || this.status === 429 || this.status >= 500;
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

/** Calls the studio's API, as POST if there is a body. Throws an `ApiError` unless it succeeds. */
export async function request(
  path: string,
  { method, body, accept = '*/*', headers, signal }: RequestOptions = {},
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
  const query = path.startsWith('/projects') ? `${path.includes('?') ? '&' : '?'}rows=keys` : '';
  const response = await fetch(`/api${path}${query}`, { ...sent, ...(method && { method }), signal }).catch(
    () => undefined,
  );
  if (response?.ok) return response;

  const reply: ApiErrorBody | undefined = await response?.json().catch(() => undefined);
  if (response && typeof reply?.error === 'string')
    throw new ApiError(reply.error, response.status, reply.hint, reply);
  throw unreachable();
}

/** The error for a server that gave no answer. */
export function unreachable(): ApiError {
  return new ApiError(
    'The studio’s server is not answering.',
    0,
    'Your work is kept. Start it with npm start, then try again.',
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
