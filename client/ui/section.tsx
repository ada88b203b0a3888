import type { ReactNode } from 'react';

interface Props {
  title: string;
  /** Sits at the end of the heading's row. */
  aside?: ReactNode;
  children: ReactNode;
}

/** A titled part of a panel. */
export function Section({ title, aside, children }: Props): ReactNode {
  return (
    <section className="flex min-w-0 flex-col gap-2">
      <div className="flex min-h-6 items-center justify-between gap-2">
        <h2 className="font-semibold text-xs">{title}</h2>
        {aside}
      </div>
      {children}
    </section>
  );
}
