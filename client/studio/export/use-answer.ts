import { useEffect, useState } from 'react';
import { type ApiError, toApiError } from '../backend/request.ts';

export interface Answer<T> {
  /** The last one that came, which stays while the next is awaited. */
  value?: T;
  error?: ApiError;
  busy: boolean;
}

/** Asks whenever `ask` is a new function, and heeds only the newest answer. */
export function useAnswer<T>(ask: (signal: AbortSignal) => Promise<T>): Answer<T> {
  const [last, setLast] = useState<{ ask?: typeof ask; value?: T; error?: ApiError }>({});

  useEffect(() => {
    const asking = new AbortController();
    const settle = (outcome: typeof last) => asking.signal.aborted || setLast({ ask, ...outcome });
    ask(asking.signal).then(
      (value) => settle({ value }),
      (thrown) => settle({ error: toApiError(thrown) }),
    );
    return () => asking.abort();
  }, [ask]);

  return { value: last.value, error: last.error, busy: last.ask !== ask };
}
