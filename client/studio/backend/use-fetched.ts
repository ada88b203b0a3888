import { useCallback, useEffect, useRef, useState } from 'react';
import { type ApiError, requestJson, toApiError } from './request.ts';

export interface Fetched<T> {
  /** The last reply stays while the next is on its way, so that lists do not flicker. */
  data?: T;
  error?: ApiError;
  reload(): Promise<void>;
}

interface Options {
  everyMs?: number;
  /** It is fetched again whenever this changes. */
  after?: unknown;
}

/** What the API has at a path, kept up to date as the options say. */
export function useFetched<T>(path: string | undefined, { everyMs, after }: Options = {}): Fetched<T> {
  const [state, setState] = useState<{ data?: T; error?: ApiError }>({});
  const latest = useRef(0);

  const reload = useCallback(async () => {
    const turn = ++latest.current;
    if (!path) return setState({});
    await requestJson<T>(path).then(
      (data) => turn === latest.current && setState({ data }),
      (error) => turn === latest.current && setState(({ data }) => ({ data, error: toApiError(error) })),
    );
  }, [path]);

  useEffect(() => {
    reload();
    if (!everyMs) return;
    const timer = setInterval(() => document.hidden || reload(), everyMs);
    return () => clearInterval(timer);
  }, [reload, everyMs, after]);

  return { ...state, reload };
}
