import { type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import { Split } from '#ui/split.tsx';
import { useCanvas } from '../canvas/use-canvas.ts';
import { useStudio } from '../state/studio.ts';

// The panes come as props, so that a drag does not draw them again.
interface Props {
  pane: ReactNode;
  children: ReactNode;
}

// The outline needs less room than a builder, and the inspector takes the rest.
const SIDE_WIDTH = { usual: 420, outline: 304, code: 520 };
const DRAWER_HEIGHT = { folded: 38, min: 130, usual: 190 };
/** What the previews keep for themselves, with the handle. */
const PREVIEWS = { width: 208, height: 168 };

/** The side panel beside the rest. Each kind of panel keeps the width that it was given. */
export function SideSplit(props: Props): ReactNode {
  const [widths, setWidths] = useState(SIDE_WIDTH);
  const kind = useCanvas(({ panel }) =>
    panel === 'Design' ? 'outline' : panel === 'JSON' ? 'code' : 'usual',
  );

  return (
    <Split
      {...props}
      label="Resize the side panel"
      edge="left"
      size={widths[kind]}
      usual={SIDE_WIDTH[kind]}
      min={SIDE_WIDTH.outline}
      max={(room) => Math.min(room * 0.55, room - PREVIEWS.width)}
      onResize={(width) => setWidths({ ...widths, [kind]: width })}
    />
  );
}

/** The drawer under the previews. Dragging it shut or open does what its button does. */
export function DrawerSplit(props: Props): ReactNode {
  const { output } = useStudio();
  const open = useStore(output, (state) => state.open ?? false);
  const [height, setHeight] = useState(DRAWER_HEIGHT.usual);

  function resize(size: number) {
    const opened = size > DRAWER_HEIGHT.folded;
    if (opened) setHeight(size);
    if (opened !== open) output.setState({ open: opened });
  }

  return (
    <Split
      {...props}
      {...DRAWER_HEIGHT}
      label="Resize the output"
      edge="bottom"
      size={open ? height : DRAWER_HEIGHT.folded}
      max={(room) => room - PREVIEWS.height}
      onResize={resize}
    />
  );
}
