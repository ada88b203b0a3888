import type { ReactNode } from 'react';
import { EditingControls } from '../projects/editing-controls.tsx';

interface Props {
  footer?: ReactNode;
  /** All its controls change the project. */
  edits?: boolean;
  children: ReactNode;
}

/** The scrolling content of a side panel, above a footer that stays in sight. */
export function PanelBody({ footer, edits, children }: Props): ReactNode {
  return (
    <>
      <div className="relative flex min-h-0 flex-1 flex-col gap-4 overflow-y-auto p-3 *:shrink-0">
        {edits ? <EditingControls>{children}</EditingControls> : children}
      </div>
      {footer && <div className="flex flex-col gap-2 border-line border-t p-3">{footer}</div>}
    </>
  );
}
