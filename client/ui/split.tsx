import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { cn } from './cn.ts';
import { fitSize, stepSize } from './split-sizes.ts';

interface Props {
  /** The name of the handle. */
  label: string;
  /** Where `pane` lies. The children take the rest. */
  edge: 'left' | 'bottom';
  pane: ReactNode;
  children: ReactNode;
  size: number;
  min: number;
  /** The largest size, given the room that both share. */
  max(room: number): number;
  folded?: number;
  /** What a double click goes back to. */
  usual: number;
  onResize(size: number): void;
}

const STEP = 32;
const HANDLE =
  'shrink-0 touch-none select-none rounded-full bg-clip-content outline-none transition-colors hover:bg-accent/50 focus-visible:bg-accent active:bg-accent';

/** Two panes and a handle between them, for pointer and keyboard. A library for this weighs 19 kB gzipped. */
export function Split({
  label,
  edge,
  pane,
  children,
  min,
  folded,
  usual,
  onResize,
  ...props
}: Props): ReactNode {
  const across = edge === 'left';
  const id = useId();
  const [box, room] = useRoom(across);
  const limits = { min, folded, max: room === undefined ? props.size : Math.floor(props.max(room)) };
  const size = fitSize(props.size, limits);

  const grip = useRef(0);
  const along = (event: PointerEvent) => (across ? event.clientX : -event.clientY);

  function startDrag(event: PointerEvent) {
    if (event.button !== 0) return;
    grip.current = along(event) - size;
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function drag(event: PointerEvent) {
    if (event.currentTarget.hasPointerCapture(event.pointerId))
      onResize(fitSize(along(event) - grip.current, limits));
  }

  function press(event: KeyboardEvent) {
    const sizes: Record<string, number | undefined> = {
      [across ? 'ArrowRight' : 'ArrowUp']: stepSize(size, STEP, limits),
      [across ? 'ArrowLeft' : 'ArrowDown']: stepSize(size, -STEP, limits),
      Home: folded ?? min,
      End: limits.max,
      Enter: size === folded ? usual : folded,
    };
    const next = sizes[event.key];
    if (next === undefined) return;
    event.preventDefault();
    onResize(fitSize(next, limits));
  }

  const rest = <div className="min-h-0 min-w-0 flex-1">{children}</div>;
  const sized = (
    <div id={id} className="shrink-0" style={across ? { width: size } : { height: size }}>
      {pane}
    </div>
  );

  return (
    <div ref={box} className={cn('flex size-full min-w-0', !across && 'flex-col')}>
      {across ? sized : rest}
      {/* biome-ignore lint/a11y/useSemanticElements: an hr is no control */}
      <div
        role="separator"
        tabIndex={0}
        aria-label={label}
        aria-controls={id}
        aria-orientation={across ? 'vertical' : 'horizontal'}
        aria-valuenow={size}
        aria-valuemin={folded ?? min}
        aria-valuemax={Math.max(min, limits.max)}
        className={cn(HANDLE, across ? 'w-2 cursor-col-resize px-0.75' : 'h-2 cursor-row-resize py-0.75')}
        onPointerDown={startDrag}
        onPointerMove={drag}
        onKeyDown={press}
        onDoubleClick={() => onResize(usual)}
      />
      {across ? rest : sized}
    </div>
  );
}

/** A ref for an element, and its width or height once that is known. */
function useRoom(across: boolean) {
  const box = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<number>();

  useLayoutEffect(() => {
    if (!box.current) return;
    const observer = new ResizeObserver(([entry]) =>
      setRoom(entry?.contentRect[across ? 'width' : 'height']),
    );
    // The observer reports only after the first paint.
    setRoom(across ? box.current.clientWidth : box.current.clientHeight);
    observer.observe(box.current);
    return () => observer.disconnect();
  }, [across]);

  return [box, room] as const;
}
