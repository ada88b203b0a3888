import { type ReactNode, useEffect, useRef } from 'react';
import { Group, Panel, Separator, usePanelRef } from 'react-resizable-panels';
import { useStore } from 'zustand';
import { lazyPart } from '#ui/lazy-part.tsx';
import { useMediaQuery } from '#ui/use-media-query.ts';
import { useCanvas } from '../canvas/use-canvas.ts';
import { Drawer } from '../drawer/drawer.tsx';
import { Previews } from '../preview/previews.tsx';
import { useStudio } from '../state/studio.ts';
import { SidePanel } from './side-panel.tsx';
import { useWarmUp } from './use-warm-up.ts';

const Inspector = lazyPart(async () => (await import('../inspector/inspector.tsx')).Inspector);

const DRAWER_BAR_HEIGHT = 38;
const SIDE_WIDTH = { usual: 420, outline: 304, code: 520 };
const HANDLE =
  'rounded-full bg-clip-content outline-none transition-colors hover:bg-accent/50 focus-visible:bg-accent';

/** The panes. They resize on a wide screen and stack on a phone. */
export function Workspace(): ReactNode {
  useWarmUp();
  return useMediaQuery('(min-width: 48rem)') ? <Resizable /> : <Stacked />;
}

function Resizable(): ReactNode {
  const { output } = useStudio();
  const open = useStore(output, (state) => state.open);
  const drawer = usePanelRef();

  const editing = useCanvas((canvas) => canvas.editing);
  const kind = useCanvas(({ panel }) =>
    panel === 'Design' ? 'outline' : panel === 'JSON' ? 'code' : 'usual',
  );
  const side = usePanelRef();

  // The outline needs less room than a builder, and the inspector takes the rest.
  useEffect(() => side.current?.resize(SIDE_WIDTH[kind]), [kind, side]);

  useEffect(() => {
    if (open) drawer.current?.expand();
    else drawer.current?.collapse();
  }, [open, drawer]);

  return (
    <main className="flex min-h-0 flex-1 gap-2">
      <Group className="min-w-0 flex-1">
        <Panel
          panelRef={side}
          defaultSize={SIDE_WIDTH.usual}
          minSize={SIDE_WIDTH.outline}
          maxSize="55%"
          groupResizeBehavior="preserve-pixel-size"
        >
          <SidePanel />
        </Panel>
        <Separator aria-label="Resize the side panel" className={`${HANDLE} w-2 px-0.75`} />
        <Panel minSize={200}>
          <Group orientation="vertical">
            <Panel minSize={160}>
              <Previews />
            </Panel>
            <Separator aria-label="Resize the output" className={`${HANDLE} h-2 py-0.75`} />
            <Panel
              panelRef={drawer}
              collapsible
              collapsedSize={DRAWER_BAR_HEIGHT}
              defaultSize={190}
              minSize={130}
              groupResizeBehavior="preserve-pixel-size"
              onResize={({ inPixels }, _id, before) =>
                before && output.setState({ open: inPixels > DRAWER_BAR_HEIGHT + 1 })
              }
            >
              <Drawer />
            </Panel>
          </Group>
        </Panel>
      </Group>
      {editing && (
        <div className="w-64 shrink-0 lg:w-72">
          <Inspector />
        </div>
      )}
    </main>
  );
}

function Stacked(): ReactNode {
  const { output } = useStudio();
  const drawer = useRef<HTMLDivElement>(null);
  const editing = useCanvas((canvas) => canvas.editing);

  // Here the drawer is far below the button that fills it.
  useEffect(
    () =>
      output.subscribe((now, before) => {
        if (now.generated !== before.generated) drawer.current?.scrollIntoView({ block: 'start' });
      }),
    [output],
  );

  return (
    <main className="flex flex-col gap-2">
      <div>
        <SidePanel />
      </div>
      <div>
        <Previews />
      </div>
      {editing && (
        <div className="sticky bottom-0 z-30 flex max-h-[40dvh] flex-col rounded-panel bg-surface shadow-[0_4px_24px_#0004]">
          <Inspector />
        </div>
      )}
      <div ref={drawer} className="flex max-h-[70dvh] flex-col">
        <Drawer />
      </div>
    </main>
  );
}
