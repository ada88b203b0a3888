/** The longest that a timer can wait, for timeouts that a `Deadline` takes over. */
export const NO_TIMEOUT = 2 ** 31 - 1;

/** A timeout that can start again, and that does not run while a person is answering. */
export interface Deadline {
  signal: AbortSignal;
  restart(): void;
  pausedFor<T>(work: Promise<T>): Promise<T>;
  stop(): void;
}

/** Starts a deadline. */
export function startDeadline(timeoutMs: number): Deadline {
  const late = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  let pauses = 0;

  function restart() {
    clearTimeout(timer);
    if (pauses === 0)
      timer = setTimeout(
        () => late.abort(new Error(`It did not answer within ${timeoutMs / 1000} seconds.`)),
        timeoutMs,
      );
  }

  function pause(change: number) {
    pauses += change;
    restart();
  }

  restart();
  return {
    signal: late.signal,
    restart,
    stop: () => pause(Infinity),
    pausedFor(work) {
      pause(1);
      return work.finally(() => pause(-1));
    },
  };
}

/** Settles as the work does, or rejects as soon as the signal aborts. */
export function unlessAborted<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}
