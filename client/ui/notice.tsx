import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { cn } from './cn.ts';

const TONES = {
  info: { icon: Info, box: 'bg-accent/8', mark: 'text-accent-ink' },
  warning: { icon: TriangleAlert, box: 'bg-warning/12', mark: 'text-warning' },
  error: { icon: CircleAlert, box: 'bg-danger/10', mark: 'text-danger' },
};

interface Props {
  tone: keyof typeof TONES;
  /** What to do about it. */
  hint?: ReactNode;
  children: ReactNode;
}

/** A message shown in place. */
export function Notice({ tone, hint, children }: Props): ReactNode {
  const { icon: Icon, box, mark } = TONES[tone];
  return (
    <div
      role={tone === 'info' ? 'status' : 'alert'}
      className={cn('flex gap-2 rounded-control px-2.5 py-2', box)}
    >
      <Icon aria-hidden className={cn('mt-0.75 size-3.5 shrink-0', mark)} />
      <div className="wrap-anywhere min-w-0 flex-1">
        {children}
        {hint && <div className="mt-0.5 text-muted text-xs">{hint}</div>}
      </div>
    </div>
  );
}
