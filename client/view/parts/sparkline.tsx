import type { ReactNode } from 'react';

const MOST_POINTS = 500;

/** The shape of the latest values, with a dot on the last. It needs two numbers. */
export function Sparkline({ values, write }: { values: unknown; write(value: unknown): string }): ReactNode {
  const numbers: number[] = Array.isArray(values) ? values.filter(Number.isFinite).slice(-MOST_POINTS) : [];
  if (numbers.length < 2) return null;

  const low = Math.min(...numbers);
  const range = Math.max(...numbers) - low;
  const points = numbers.map(
    (value, at) => `${(at / (numbers.length - 1)) * 100} ${range ? 26 - ((value - low) / range) * 23 : 16}`,
  );

  return (
    <svg
      className="mv-sparkline"
      role="img"
      aria-label={`Trend from ${write(numbers[0])} to ${write(numbers.at(-1))}`}
      viewBox="0 0 100 32"
      preserveAspectRatio="none"
    >
      <path d={`M0 32L${points.join('L')}V32`} stroke="none" fill="currentColor" opacity={0.1} />
      <path d={`M${points.join('L')}`} strokeWidth={1.5} />
      <path d={`M${points.at(-1)}h0`} strokeWidth={5} />
    </svg>
  );
}
