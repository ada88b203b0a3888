import { Copy, GripVertical, type LucideIcon, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useCallback, useEffect } from 'react';
import { describeNode } from '../design/node-looks.ts';
import { useReadOnly } from '../projects/editing-controls.tsx';
import { useStudio } from '../state/studio.ts';
import { startDrag } from './drag/start-drag.ts';
import { nodeElement } from './elements.ts';
import { duplicateSelected, removeSelected } from './node-verbs.ts';
import { useBox } from './use-box.ts';
import { useCanvas, useSelectedNode } from './use-canvas.ts';

const MARGIN = 4;
const BAR_HEIGHT = 24;

/** The frame around the selected component, with its handle and its commonest commands. */
export function SelectionFrame({ canvas }: { canvas: HTMLElement }): ReactNode {
  const studio = useStudio();
  const node = useSelectedNode();
  const busy = useCanvas(({ drag, typing }) => Boolean(drag || typing));
  const readOnly = useReadOnly();
  const box = useBox(
    canvas,
    useCallback(() => nodeElement(node.id), [node.id]),
  );
  const isDrawn = Boolean(box);

  useEffect(() => {
    const element = isDrawn && nodeElement(node.id);
    // Scrolling under a press would turn it into a drag.
    if (element && !canvas.matches(':active') && element.offsetHeight < innerHeight / 2)
      element.scrollIntoView({ block: 'nearest' });
  }, [canvas, node.id, isDrawn]);

  if (!box || node.type === 'Page') return null;
  const frame = {
    left: box.left - MARGIN,
    top: box.top - MARGIN,
    width: box.width + 2 * MARGIN,
    height: box.height + 2 * MARGIN,
  };
  // The bar hangs from whichever side keeps it inside the canvas.
  const side = frame.left + frame.width > 190 ? { right: -2 } : { left: -2 };

  return (
    <div className="pointer-events-none absolute z-10 rounded-md border-2 border-accent" style={frame}>
      {!busy && !readOnly && (
        <div
          className="pointer-events-auto absolute flex items-center whitespace-nowrap rounded-md bg-accent text-on-accent shadow-sm"
          style={{ ...side, top: -BAR_HEIGHT - 3, height: BAR_HEIGHT }}
        >
          <span
            title="Drag to move"
            className="flex h-full cursor-grab touch-none select-none items-center pr-1.5 pl-0.5 font-medium text-[11px]"
            onPointerDown={(event) => startDrag(studio, event.nativeEvent, { moving: node })}
          >
            <GripVertical aria-hidden className="size-3.5" />
            {describeNode(node).name}
          </span>
          <BarButton
            icon={Plus}
            label="Insert a block"
            onClick={() => studio.canvas.setState({ menu: 'insert' })}
          />
          <BarButton icon={Copy} label="Duplicate block" onClick={() => duplicateSelected(studio)} />
          <BarButton icon={Trash2} label="Delete block" onClick={() => removeSelected(studio)} />
        </div>
      )}
    </div>
  );
}

/** The keyboard has a shortcut for each, so these stay out of its way and leave the focus on the canvas. */
function BarButton({
  icon: Icon,
  label,
  onClick,
}: {
  icon: LucideIcon;
  label: string;
  onClick(): void;
}): ReactNode {
  return (
    <button
      type="button"
      tabIndex={-1}
      aria-label={label}
      title={label}
      className="grid size-6 cursor-pointer place-items-center rounded-md hover:bg-white/20"
      onMouseDown={(event) => event.preventDefault()}
      onClick={onClick}
    >
      <Icon aria-hidden className="size-3.5" />
    </button>
  );
}
