import type { IncomingMessage } from 'node:http';
import { isIPv6 } from 'node:net';
import { LRUCache } from 'lru-cache';
import { Refusal } from './refusal.ts';

const WINDOW_MS = 60_000;
const MOST_COUNTED = 20_000;

/** Counts messages against someone's minute, and throws a `Refusal` for those that do not fit. */
export type RateLimit = (who: string, messages: number) => void;

/** Each minute begins with its caller's first message. It is counted in this process alone. */
export function createRateLimit(perMinute: number, now = () => performance.now()): RateLimit {
  const minutes = new LRUCache<string, { endsAt: number; count: number }>({ max: MOST_COUNTED });

  return (who, messages) => {
    const time = now();
    let minute = minutes.get(who);
    if (!minute || minute.endsAt <= time) {
      minute = { endsAt: time + WINDOW_MS, count: 0 };
      minutes.set(who, minute);
    }
    if (minute.count + messages <= perMinute) {
      minute.count += messages;
      return;
    }

    const seconds = Math.ceil((minute.endsAt - time) / 1000);
    const message = `The limit is ${perMinute} requests a minute. Try again in ${seconds} s.`;
    throw new Refusal(429, 'RATE_LIMIT', message, { 'retry-after': String(seconds) });
  };
}

/** Where a request came from. Each trusted proxy vouches for one entry of X-Forwarded-For, from the right. */
export function addressOf({ headers, socket }: IncomingMessage, proxies: number): string {
  const forwarded = proxies > 0 ? String(headers['x-forwarded-for'] ?? '').match(/[^\s,]+/g) : null;
  const address = forwarded?.slice(-proxies)[0] ?? socket.remoteAddress ?? '';
  // Some proxies add the port, which differs for each connection.
  return address.replace(/^(?:::ffff:)?([\d.]+)(?::\d+)?$|^\[(.+)\](?::\d+)?$/i, '$1$2').slice(0, 64);
}

/** One IPv6 customer has a whole /64, so that counts as one address. */
export function networkOf(address: string): string {
  if (!isIPv6(address)) return address;
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(Math.max(0, 8 - head.length - tail.length)).fill('0'), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16))
    .join(':');
}
