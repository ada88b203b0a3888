import type { JsonObject } from '#shared/json.ts';

const PAUSE_MS = 300;

export interface StateSaver {
  save(state: JsonObject): void;
  /** Sends what is waiting, now. */
  flush(): void;
}

/** Sends state once typing pauses. State that is too large clears what was saved, which would be stale. */
export function stateSaver(send: (state: JsonObject | null) => unknown, maxBytes: () => number): StateSaver {
  let waiting: JsonObject | undefined;
  let timer: ReturnType<typeof setTimeout>;

  function flush() {
    if (!waiting) return;
    const json = JSON.stringify(waiting);
    waiting = undefined;
    // A view works as well when its state is refused.
    Promise.resolve(send(new Blob([json]).size > maxBytes() ? null : JSON.parse(json))).catch(() => {});
  }

  return {
    flush,
    save(state) {
      waiting = state;
      clearTimeout(timer);
      timer = setTimeout(flush, PAUSE_MS);
    },
  };
}
