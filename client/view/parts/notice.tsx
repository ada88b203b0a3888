import type { ReactNode } from 'react';

/** An outcome, shown in place and announced. */
export function Notice({ tone, children }: { tone: 'danger' | 'success'; children: ReactNode }): ReactNode {
  return (
    <p className={`mv-notice mv-${tone}`} role={tone === 'danger' ? 'alert' : 'status'}>
      {children}
    </p>
  );
}
