import type { ComponentProps, ReactNode } from 'react';
import { Notice } from '#ui/notice.tsx';

interface Props {
  tone: ComponentProps<typeof Notice>['tone'];
  actions?: ReactNode;
  children: ReactNode;
}

/** A message across the studio, about the whole project. */
export function Banner({ tone, actions, children }: Props): ReactNode {
  return (
    <aside aria-label="About this project" className="glass shrink-0 overflow-hidden">
      <Notice tone={tone}>
        <div className="flex flex-wrap items-start gap-x-3 gap-y-2">
          <p className="min-w-48 flex-1">{children}</p>
          {actions && <div className="flex flex-wrap gap-1.5 sm:-my-1">{actions}</div>}
        </div>
      </Notice>
    </aside>
  );
}
