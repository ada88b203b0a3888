import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { cn } from '#ui/cn.ts';
import type { ColumnDrag } from './column-drag.ts';

/** The dragged column's name at the pointer, and what it would become in the widget under that. */
export function ColumnDragMarks({ drag: { name, pointer, target } }: { drag: ColumnDrag }): ReactNode {
  const { left, top, width, height } = target?.box ?? {};

  return createPortal(
    <div className="pointer-events-none fixed inset-0 z-50">
      {target && (
        <div
          className="absolute flex gap-1 rounded-control bg-surface/70 p-1"
          style={{ left, top, width, height }}
        >
          {target.bindings.map(({ label }, at) => (
            <div
              key={label}
              className={cn(
                'grid flex-1 basis-0 place-items-center rounded-inner border-2 p-1 text-center font-semibold',
                at === target.chosen
                  ? 'border-accent bg-accent/15 text-accent-ink'
                  : 'border-edge border-dashed text-muted',
              )}
            >
              {label}
            </div>
          ))}
        </div>
      )}
      <span
        className="absolute max-w-56 truncate rounded-inner bg-accent px-2 py-0.5 font-medium text-on-accent text-xs shadow-md"
        style={{ left: pointer.x + 12, top: pointer.y + 12 }}
      >
        {name}
      </span>
    </div>,
    document.body,
  );
}
