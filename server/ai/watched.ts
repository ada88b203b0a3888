import type { Endpoint } from './model.ts';
import { ModelError, toModelError } from './model-error.ts';

/** What an SDK must use, so that a request can be watched and ended. */
export interface Wire {
  fetch: typeof fetch;
  signal: AbortSignal;
}

/**
 * Runs one request of an SDK, ends it if no bytes come for too long, and names whatever goes wrong.
 * Bytes are watched, not events, because a model that is thinking sends only pings, which SDKs swallow.
 */
export async function watched<T>(
  endpoint: Endpoint,
  stop: AbortSignal,
  work: (wire: Wire) => Promise<T>,
): Promise<T> {
  const own = new AbortController();
  const signal = AbortSignal.any([stop, own.signal]);
  const timer = setTimeout(() => own.abort(new ModelError('MODEL_STALLED')), endpoint.idleMs);
  let hasAnswered = false;

  const watchedFetch: typeof fetch = async (url, init) => {
    // A redirect could lead the key somewhere that nobody chose.
    const response = await fetch(url, { ...init, redirect: 'error' });
    hasAnswered = true;
    const noting = new TransformStream({
      transform(chunk, next) {
        timer.refresh();
        next.enqueue(chunk);
      },
    });
    return new Response(response.body?.pipeThrough(noting), response);
  };

  try {
    return await work({ fetch: watchedFetch, signal });
  } catch (error) {
    signal.throwIfAborted();
    throw toModelError(error, endpoint, hasAnswered);
  } finally {
    clearTimeout(timer);
    own.abort();
  }
}
