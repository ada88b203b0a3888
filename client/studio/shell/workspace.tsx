import { type ReactNode, useEffect, useRef } from 'react';
import { Boundary } from '#ui/boundary.tsx';
import { lazyPart } from '#ui/lazy-part.tsx';
import { useMediaQuery } from '#ui/use-media-query.ts';
import { useCanvas } from '../canvas/use-canvas.ts';
import { Drawer } from '../drawer/drawer.tsx';
import { Previews } from '../preview/previews.tsx';
import { useStudio } from '../state/studio.ts';
import { leadTo } from './lead-to.ts';
import { PaneJump } from './pane-jump.tsx';
import { SidePanel } from './side-panel.tsx';
import { DrawerSplit, SideSplit } from './splits.tsx';
import { useWarmUp } from './use-warm-up.ts';

const Inspector = lazyPart(async () => (await import('../inspector/inspector.tsx')).Inspector);

/** The panes. They resize on a wide screen and stack on a phone. */
export function Workspace(): ReactNode {
  useWarmUp();
  return useMediaQuery('(min-width: 48rem)') ? <Resizable /> : <Stacked />;
}

function Resizable(): ReactNode {
  const editing = useCanvas((canvas) => canvas.editing);

  return (
    <main className="flex min-h-0 flex-1 gap-2">
      <SideSplit pane={<SidePanel />}>
        <DrawerSplit
          pane={
            <Boundary>
              <Drawer />
            </Boundary>
          }
        >
          <Boundary>
            <Previews />
          </Boundary>
        </DrawerSplit>
      </SideSplit>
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
  const previews = useRef<HTMLDivElement>(null);
  const drawer = useRef<HTMLDivElement>(null);
  const editing = useCanvas((canvas) => canvas.editing);

  // Here what a button makes is far below it: a view from a prompt, or else something in the drawer.
  useEffect(
    () =>
      output.subscribe((now, before) => {
        if (now.tab === 'problems' && before.tab !== 'problems') leadTo(drawer.current);
        else if (now.generated && now.generated !== before.generated)
          leadTo((now.generated.isPrompted ? previews : drawer).current);
      }),
    [output],
  );

  return (
    <main className="flex flex-col gap-2 pb-12">
      <div>
        <SidePanel />
      </div>
      <div ref={previews} className="scroll-mt-2">
        <Boundary>
          <Previews />
        </Boundary>
      </div>
      {!editing && <PaneJump previews={previews} />}
      {editing && (
        <div className="sticky bottom-0 z-30 flex max-h-[40dvh] flex-col rounded-panel bg-surface shadow-[0_4px_24px_#0004]">
          <Inspector />
        </div>
      )}
      <div ref={drawer} className="flex max-h-[70dvh] flex-col">
        <Boundary>
          <Drawer />
        </Boundary>
      </div>
    </main>
  );
}
