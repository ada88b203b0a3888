import type { ReactNode } from 'react';

/** The scrolling content of a side panel, above a footer that stays in sight. */
export function PanelBody({ footer, children }: { footer?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <>
      <div className="relative flex min-h-0 flex-1 flex-col gap-4 overflow-y-auto p-3 *:shrink-0">
        {children}
      </div>
      {footer && <div className="flex flex-col gap-2 border-line border-t p-3">{footer}</div>}
    </>
  );
}
