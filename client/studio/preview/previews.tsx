import { type ReactNode, useEffect } from 'react';
import { Boundary } from '#ui/boundary.tsx';
import { cn } from '#ui/cn.ts';
import { lazyPart } from '#ui/lazy-part.tsx';
import { useCanvas } from '../canvas/use-canvas.ts';
import { useEditor, useStudio } from '../state/studio.ts';
import { Stage } from '../workbench/stage.tsx';
import { useWorkbench } from '../workbench/use-workbench.ts';
import type { Layout } from '../workbench/workbench-store.ts';
import { FramePreview } from './frame-preview.tsx';
import { ReactPreview } from './react-preview.tsx';
import { Toolbar } from './toolbar.tsx';
import { useOpeningCall } from './use-opening-call.ts';
import { useShownDocument } from './use-shown-document.ts';

const OwnChat = lazyPart(async () => (await import('../workbench/own-views.tsx')).OwnChat);
const OwnStates = lazyPart(async () => (await import('../workbench/own-views.tsx')).OwnStates);
const ServerView = lazyPart(async () => (await import('../workbench/server-view.tsx')).ServerView);

/** The workbench: a view in its two builds, in a chat, or in each of its states. */
export function Previews(): ReactNode {
  const { editor, workbench } = useStudio();
  const viewId = useEditor(({ shown }) => shown.view.id);
  const editing = useCanvas((canvas) => canvas.editing);
  const chosen = useWorkbench((state) => state.layout);
  const floats = useWorkbench(({ emulated }) => emulated.displayMode !== 'inline');
  const toolId = useWorkbench((state) => state.toolId);
  const tool = useEditor(({ shown }) =>
    editing ? undefined : shown.project.tools.find(({ id }) => id === toolId),
  );
  const layout = layoutFor(chosen, editing, Boolean(tool));

  // Turning to a view, or to its builder, leaves another server's.
  useEffect(
    () =>
      editor.subscribe((now, before) => {
        const isOther = now.shown.view.id !== before.shown.view.id;
        if (isOther || (now.tab !== before.tab && workbench.getState().toolId)) workbench.getState().turnTo();
      }),
    [editor, workbench],
  );

  return (
    <section aria-label="Previews" className="glass @container flex h-full min-h-0 flex-col overflow-hidden">
      <Toolbar layout={layout} isForeign={Boolean(tool)} />
      {/* A view that leaves the flow stays within this. */}
      <div className={cn('flex min-h-0 flex-1 flex-col', floats && 'contain-paint max-md:min-h-[80dvh]')}>
        {/* One scrolling area for both builds, so that they stay level. */}
        <div
          key={tool?.id ?? viewId}
          tabIndex={0}
          data-drag-scroll
          className="relative flex min-h-0 flex-1 @2xl:flex-row flex-col @2xl:items-start @2xl:justify-center gap-3 overflow-y-auto p-3 -outline-offset-2"
        >
          <Boundary>
            {tool ? <ServerView tool={tool} /> : <OwnView layout={layout} editing={editing} />}
          </Boundary>
        </div>
      </div>
    </section>
  );
}

/** Editing needs the React build, and another server's view has none. */
function layoutFor(chosen: Layout, editing: boolean, isForeign: boolean): Layout {
  if (isForeign) return chosen === 'states' ? chosen : 'chat';
  return editing && (chosen === 'chat' || chosen === 'states') ? 'both' : chosen;
}

function OwnView({ layout, editing }: { layout: Layout; editing: boolean }): ReactNode {
  const document = useShownDocument();
  const call = useOpeningCall();
  if (layout === 'chat') return <OwnChat {...{ document, call }} />;
  if (layout === 'states') return <OwnStates {...{ document, call }} />;

  // A hidden pane keeps what was typed in it.
  return (
    <>
      <Pane
        name="React"
        note={editing ? 'Click to select, double-click to type' : 'Components, mounted directly'}
        hidden={layout === 'frame' && !editing}
      >
        <Stage inline={layout !== 'react'}>
          <ReactPreview document={document} call={call} inline={layout !== 'react'} />
        </Stage>
      </Pane>
      <Pane name="iframe" note="The HTML resource, sandboxed as in a host" hidden={layout === 'react'}>
        <Stage>
          <FramePreview document={document} call={call} />
        </Stage>
      </Pane>
    </>
  );
}

interface PaneProps {
  name: string;
  note: string;
  hidden: boolean;
  children: ReactNode;
}

function Pane({ name, note, hidden, children }: PaneProps): ReactNode {
  return (
    <section
      aria-label={`${name} preview`}
      className={cn('min-w-0 max-w-4xl @2xl:flex-1', hidden && 'hidden')}
    >
      <p className="mb-1.5 truncate px-1 text-faint text-xs">
        <b className="mr-2 font-semibold text-ink">{name}</b>
        {note}
      </p>
      {children}
    </section>
  );
}
