import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '#ui/button.tsx';
import { cn } from '#ui/cn.ts';
import { useHostLook, useWorkbench } from './use-workbench.ts';

const MODES = {
  inline: { box: 'mx-auto', name: '' },
  fullscreen: { box: 'fixed inset-0 z-20 mx-auto flex flex-col', name: 'Full screen' },
  pip: {
    box: 'fixed top-3 right-3 z-20 flex max-h-[70%] w-90 max-w-[calc(100%-1.5rem)] flex-col shadow-xl',
    name: 'Pinned',
  },
};

interface Props {
  /** Keeps it inline, as when another stage has the display mode. */
  inline?: boolean;
  borderless?: boolean;
  children: ReactNode;
}

/** The box that the emulated host shows a view in. It only changes its styles, since moving a frame reloads it. */
export function Stage({ inline, borderless, children }: Props): ReactNode {
  const { theme, displayMode } = useHostLook();
  const width = useWorkbench(({ emulated }) => emulated.width);
  const emulate = useWorkbench((workbench) => workbench.emulate);
  const mode = inline ? 'inline' : displayMode;

  return (
    <div
      className={cn(
        MODES[mode].box,
        'bg-surface bg-clip-padding text-ink',
        mode !== 'fullscreen' && 'rounded-panel',
        !(borderless && mode === 'inline') && 'border border-line shadow-xs',
      )}
      // The width is that of the view, inside the border.
      style={{ colorScheme: theme, maxWidth: mode === 'pip' ? undefined : width && width + 2 }}
    >
      {mode !== 'inline' && (
        <div className="flex shrink-0 items-center justify-between border-line border-b py-0.5 pr-1 pl-3 text-muted text-xs">
          {MODES[mode].name}
          <IconButton
            size="small"
            icon={X}
            label="Show inline"
            onClick={() => emulate({ displayMode: 'inline' })}
          />
        </div>
      )}
      <div
        className={cn(
          'min-h-0 flex-1 rounded-[inherit]',
          mode !== 'inline' && 'overflow-auto rounded-t-none',
        )}
      >
        {children}
      </div>
    </div>
  );
}
