import type { ReactNode } from 'react';
import { cn } from './cn.ts';

/** Text to read and select, which scrolls by keyboard too. */
export function CodeBlock({
  label,
  text,
  className,
}: {
  label: string;
  text: string;
  className?: string;
}): ReactNode {
  return (
    <section
      tabIndex={0}
      aria-label={label}
      className={cn('min-h-0 overflow-auto rounded-control bg-hover p-2.5', className)}
    >
      <pre className="whitespace-pre-wrap break-all font-code text-xs">{text}</pre>
    </section>
  );
}
