import type { ReactNode } from 'react';
import { cn } from './cn.ts';

const TONES = {
  neutral: 'bg-hover text-muted',
  accent: 'bg-accent/12 text-accent-ink',
  warning: 'bg-warning/12 text-warning',
  danger: 'bg-danger/10 text-danger',
};

/** A short tag. */
export function Badge({
  tone = 'neutral',
  children,
}: {
  tone?: keyof typeof TONES;
  children: ReactNode;
}): ReactNode {
  return (
    <span
      className={cn(
        'inline-flex h-5 shrink-0 items-center whitespace-nowrap rounded-inner px-1.5 font-medium text-[11px]',
        TONES[tone],
      )}
    >
      {children}
    </span>
  );
}
