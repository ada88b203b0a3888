import './canvas.css';
import { type ReactNode, useState } from 'react';
import { lazyPart } from '#ui/lazy-part.tsx';
import { useCanvas } from './use-canvas.ts';

const CanvasLayer = lazyPart(async () => (await import('./canvas-layer.tsx')).CanvasLayer);

/** Around the React preview. While editing, it takes the clicks and keys that the view would get. */
export function Canvas({ children }: { children: ReactNode }): ReactNode {
  const editing = useCanvas((canvas) => canvas.editing);
  const [element, setElement] = useState<HTMLDivElement | null>(null);
  const asEditor = editing && {
    role: 'application',
    'aria-label': 'Canvas',
    tabIndex: 0,
    'data-canvas': true,
  };

  return (
    <div ref={setElement} className="relative rounded-panel outline-none" {...asEditor}>
      <div className="overflow-hidden rounded-[inherit]">{children}</div>
      {editing && element && <CanvasLayer element={element} />}
    </div>
  );
}
