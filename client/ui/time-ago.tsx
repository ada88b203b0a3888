import type { ReactNode } from 'react';

const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;
const WEEK_MS = 7 * 86_400_000;

/** A moment as people say it, with the exact time on hover. */
export function TimeAgo({ at }: { at: string }): ReactNode {
  const date = new Date(at);
  return (
    <time dateTime={at} title={date.toLocaleString()}>
      {words(date)}
    </time>
  );
}

function words(date: Date): string {
  const passed = Date.now() - date.getTime();
  if (passed > WEEK_MS) return date.toLocaleDateString(undefined, { dateStyle: 'medium' });

  const [unit, size] = UNITS.find(([, size]) => passed >= size) ?? [];
  if (!unit) return 'just now';
  return new Intl.RelativeTimeFormat('en', { numeric: 'auto' }).format(-Math.floor(passed / size), unit);
}
