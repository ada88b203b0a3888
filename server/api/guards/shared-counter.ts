import { createClient } from '@redis/client';
import { MemoryStore, type Store } from 'express-rate-limit';
import { messageOf } from '#shared/error-message.ts';

const ANSWER_MS = 500;
const RETRY_MS = 500;

/** Counters that all instances share. */
export interface SharedCounters {
  storeFor(allowance: string): Store;
  close(): void;
}

/** Counters in Redis. While it is away each instance counts by itself, so requests are neither refused nor unlimited. */
export async function redisCounters(url: string, log: (line: string) => void): Promise<SharedCounters> {
  const client = createClient({ url, disableOfflineQueue: true, socket: { reconnectStrategy: RETRY_MS } });
  let isAway = false;

  function note(fault?: unknown) {
    if (isAway === (fault !== undefined)) return;
    isAway = !isAway;
    log(
      isAway
        ? `Redis is not answering (${messageOf(fault) || 'no connection'}). Each instance limits rates by itself.`
        : 'Redis is back.',
    );
  }
  client.on('error', note).on('ready', () => note());
  // It goes on trying after the first attempt, which is all that a start waits for.
  await new Promise((settled) => client.once('error', settled).connect().then(settled, settled));

  async function count(key: string, windowMs: number) {
    const asked = client
      .multi()
      .set(key, 0, { condition: 'NX', expiration: { type: 'PX', value: windowMs } })
      .incr(key)
      .pTTL(key)
      .execTyped();
    const [, totalHits, leftMs] = await inTime(asked);
    note();
    return { totalHits, resetTime: new Date(Date.now() + leftMs) };
  }

  return {
    close: () => client.destroy(),
    storeFor(allowance) {
      const own = new MemoryStore();
      const prefix = `mcp-ui-studio:${allowance}:`;
      return {
        prefix,
        init: (options) => own.init(options),
        decrement: (key) => own.decrement(key),
        resetKey: (key) => own.resetKey(key),
        async increment(key) {
          const here = { ...(await own.increment(key)) };
          return count(prefix + key, own.windowMs).catch((fault: unknown) => {
            note(fault);
            return here;
          });
        },
      };
    },
  };
}

function inTime<T>(answer: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(reject, ANSWER_MS, new Error('timed out'));
    answer.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
