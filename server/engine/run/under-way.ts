/** Work that a shutdown waits for. */
export interface UnderWay {
  /** Counts one more, until the function that it gives is called. */
  begin(): () => void;
  count(): number;
  /** Resolves once there is none left, or after a time. */
  ended(withinMs: number): Promise<void>;
}

/** Starts with nothing under way. */
export function createUnderWay(): UnderWay {
  let count = 0;
  const waiting: (() => void)[] = [];

  function end() {
    if (--count === 0) for (const resolve of waiting.splice(0)) resolve();
  }

  return {
    begin() {
      count++;
      return end;
    },
    count: () => count,
    async ended(withinMs) {
      if (count === 0) return;
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        waiting.push(resolve);
        timer = setTimeout(resolve, withinMs);
      });
      clearTimeout(timer);
    },
  };
}
