import { MousePointer2, Play } from 'lucide-react';
import { memo, type ReactNode, useState } from 'react';
import { cn } from '#ui/cn.ts';
import { Segmented } from '#ui/segmented.tsx';
import { useCanvas } from '../canvas/use-canvas.ts';
import { useEditor } from '../state/studio.ts';
import { FramePreview } from './frame-preview.tsx';
import { ReactPreview } from './react-preview.tsx';
import { useOpeningCall } from './use-opening-call.ts';
import { useShownDocument } from './use-shown-document.ts';
import { ViewTabs } from './view-tabs.tsx';

const MODES = [
  { value: 'use', label: 'Use', icon: Play },
  { value: 'edit', label: 'Edit', icon: MousePointer2 },
] as const;

const LAYOUTS = [
  { value: 'both', label: 'Both' },
  { value: 'react', label: 'React' },
  { value: 'frame', label: 'iframe' },
] as const;

type Layout = (typeof LAYOUTS)[number]['value'];

/** The view in its two builds, side by side or either alone. */
export function Previews(): ReactNode {
  const [layout, setLayout] = useState<Layout>('both');
  const view = useEditor(({ shown }) => shown.view);
  const document = useShownDocument();
  const editing = useCanvas((canvas) => canvas.editing);
  const call = useOpeningCall();

  return (
    <section aria-label="Previews" className="glass @container flex h-full min-h-0 flex-col overflow-hidden">
      <Toolbar layout={layout} onLayout={setLayout} />
      {/* One scrolling area for both, so that they stay level. A hidden one keeps what was typed in it. */}
      <div
        key={view.id}
        tabIndex={0}
        data-drag-scroll
        className="relative flex min-h-0 flex-1 @2xl:flex-row flex-col @2xl:items-start @2xl:justify-center gap-3 overflow-y-auto p-3 -outline-offset-2"
      >
        <Pane
          name="React"
          note={editing ? 'Click to select, double-click to type' : 'Components, mounted directly'}
          hidden={layout === 'frame' && !editing}
        >
          <ReactPreview document={document} call={call} />
        </Pane>
        <Pane name="iframe" note="The HTML resource, sandboxed as in a host" hidden={layout === 'react'}>
          <FramePreview document={document} call={call} />
        </Pane>
      </div>
    </section>
  );
}

// The previews are drawn again for each keystroke, and this need not be.
const Toolbar = memo(
  ({ layout, onLayout }: { layout: Layout; onLayout(layout: Layout): void }): ReactNode => (
    <div className="flex shrink-0 flex-wrap items-center gap-x-2 gap-y-1 border-line border-b p-1.5">
      <ViewTabs />
      <ModeSwitch />
      <Segmented label="Previews to show" value={layout} options={LAYOUTS} onChange={onLayout} />
    </div>
  ),
);

function ModeSwitch(): ReactNode {
  const editing = useCanvas((canvas) => canvas.editing);
  const setEditing = useCanvas((canvas) => canvas.setEditing);

  return (
    <div title="Press E to switch">
      <Segmented
        label="Mode"
        value={editing ? 'edit' : 'use'}
        options={MODES}
        onChange={(mode) => setEditing(mode === 'edit')}
      />
    </div>
  );
}

function Pane({
  name,
  note,
  hidden,
  children,
}: {
  name: string;
  note: string;
  hidden: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <section
      aria-label={`${name} preview`}
      className={cn('min-w-0 max-w-4xl @2xl:flex-1', hidden && 'hidden')}
    >
      <p className="mb-1.5 truncate px-1 text-faint text-xs">
        <b className="mr-2 font-semibold text-ink">{name}</b>
        {note}
      </p>
      <div className="rounded-panel border border-line bg-surface bg-clip-padding shadow-xs">{children}</div>
    </section>
  );
}
