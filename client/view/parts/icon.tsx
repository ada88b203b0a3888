import type { ReactNode } from 'react';

/** A line drawing on a grid of 16, in the colour of the text. */
export function Icon({ path, size = 16 }: { path: string; size?: number }): ReactNode {
  return (
    <svg
      aria-hidden="true"
      viewBox="0 0 16 16"
      width={size}
      height={size}
      fill="none"
      stroke="currentColor"
      style={{ flex: 'none', strokeWidth: 1.5, strokeLinecap: 'round', strokeLinejoin: 'round' }}
    >
      <path d={path} />
    </svg>
  );
}
