import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { cn } from '#ui/cn.ts';
import { useCanvas } from '../use-canvas.ts';
import { LINE } from './drop.ts';

/** While dragging: what is carried, and where it would land. */
export function DragMarks(): ReactNode {
  const drag = useCanvas((canvas) => canvas.drag);
  if (!drag) return null;

  const { label, pointer, drop } = drag;
  const { left, top, width = 0, height = 0 } = drop?.mark ?? {};
  const isLine = Math.min(width, height) <= LINE;

  return createPortal(
    <div aria-hidden className="pointer-events-none fixed inset-0 z-50">
      {drop && (
        <div
          className={cn(
            'absolute rounded-inner',
            isLine ? 'bg-accent' : 'border-2 border-accent bg-accent/10',
          )}
          style={{ left, top, width, height }}
        />
      )}
      <div
        className={cn(
          'absolute max-w-48 truncate rounded-control px-2 py-0.5 font-medium text-xs shadow-md',
          drop ? 'bg-accent text-on-accent' : 'bg-raised text-muted',
        )}
        style={{ left: pointer.x + 14, top: pointer.y + 12 }}
      >
        {label}
      </div>
    </div>,
    document.body,
  );
}
