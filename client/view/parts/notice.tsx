import type { ReactNode } from 'react';

export type Tone = 'danger' | 'success';

/** An outcome, shown in place and announced. */
export function Notice({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return (
    <p className={`mv-notice mv-${tone}`} role={tone === 'danger' ? 'alert' : 'status'}>
      {children}
    </p>
  );
}
