import './canvas.css';
import { type ReactNode, useEffect, useState } from 'react';
import { lazyPart } from '#ui/lazy-part.tsx';
import { useCanvas } from './use-canvas.ts';

const CanvasLayer = lazyPart(async () => (await import('./canvas-layer.tsx')).CanvasLayer);

/** Around the React preview. While editing, it takes the clicks and keys that the view would get. */
export function Canvas({ children }: { children: ReactNode }): ReactNode {
  const editing = useCanvas((canvas) => canvas.editing);
  const [element, setElement] = useState<HTMLDivElement | null>(null);
  // Until the layer's code has arrived a click would select nothing, so this is not yet a canvas.
  const [listening, setListening] = useState(false);
  const asEditor = editing &&
    listening && {
      role: 'application',
      'aria-label': 'Canvas',
      tabIndex: 0,
      'data-canvas': true,
    };

  useEffect(() => {
    if (listening && element?.contains(document.activeElement)) element.focus({ preventScroll: true });
  }, [listening, element]);

  return (
    <div ref={setElement} className="relative rounded-panel outline-none" {...asEditor}>
      <div className="overflow-hidden rounded-[inherit] *:rounded-[inherit]">{children}</div>
      {editing && element && <CanvasLayer element={element} onListening={setListening} />}
    </div>
  );
}
