import { useRef, useState } from 'react';
import { type ApiError, toApiError } from './request.ts';

export interface RequestState {
  busy: boolean;
  error?: ApiError;
  /** Does nothing while an earlier run is still going. */
  run(work: () => Promise<unknown>): Promise<void>;
  clear(): void;
}

/** The busy and error states of a request that the user starts. */
export function useRequest(): RequestState {
  const [state, setState] = useState<{ busy: boolean; error?: ApiError }>({ busy: false });
  const running = useRef(false);

  async function run(work: () => Promise<unknown>) {
    if (running.current) return;
    running.current = true;
    setState({ busy: true });
    const error = await work().then(() => undefined, toApiError);
    running.current = false;
    setState({ busy: false, error });
  }

  return { ...state, run, clear: () => setState(({ busy }) => ({ busy })) };
}
