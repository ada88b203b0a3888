import type { ReactNode } from 'react';
import { Boundary } from '#ui/boundary.tsx';
import { useCanvas } from '../canvas/use-canvas.ts';
import { PANELS } from './panels.ts';

/** The left of the studio: a rail of panels, and the one that is open. */
export function SidePanel(): ReactNode {
  const open = useCanvas((canvas) => canvas.panel);
  const setOpen = useCanvas((canvas) => canvas.openPanel);
  const Panel = PANELS.find(({ name }) => name === open)?.Panel;

  return (
    <div className="glass flex h-full min-h-0 overflow-hidden max-md:flex-col">
      <nav
        aria-label="Panels"
        className="flex shrink-0 gap-0.5 border-line p-1.5 max-md:border-b md:flex-col md:border-r"
      >
        {PANELS.map(({ name, icon: Icon }) => (
          <button
            key={name}
            type="button"
            aria-current={name === open}
            onClick={() => setOpen(name)}
            className="flex cursor-pointer flex-col items-center gap-0.5 rounded-control py-1.5 font-medium text-[11px]/4 text-muted hover:bg-hover hover:text-ink aria-[current=true]:bg-accent/10 aria-[current=true]:text-accent-ink max-md:flex-1 md:w-12"
          >
            <Icon aria-hidden className="size-4" />
            {name}
          </button>
        ))}
      </nav>
      <section aria-label={open} className="flex min-h-0 min-w-0 flex-1 flex-col">
        <Boundary key={open}>{Panel && <Panel />}</Boundary>
      </section>
    </div>
  );
}
