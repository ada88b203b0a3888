import { MousePointer2, Play, SlidersHorizontal } from 'lucide-react';
import { memo, type ReactNode, useState } from 'react';
import { Button } from '#ui/button.tsx';
import { lazyPart } from '#ui/lazy-part.tsx';
import { Segmented } from '#ui/segmented.tsx';
import { useCanvas } from '../canvas/use-canvas.ts';
import { useStudio } from '../state/studio.ts';
import { useWorkbench } from '../workbench/use-workbench.ts';
import { type Layout, PLAIN_HOST } from '../workbench/workbench-store.ts';
import { ViewTabs } from './view-tabs.tsx';

const HostBar = lazyPart(async () => (await import('../workbench/host-bar.tsx')).HostBar);

const MODES = [
  { value: 'use', label: 'Use', icon: Play },
  { value: 'edit', label: 'Edit', icon: MousePointer2 },
] as const;

const LAYOUTS = [
  { value: 'both', label: 'Both' },
  { value: 'react', label: 'React' },
  { value: 'frame', label: 'iframe' },
  { value: 'chat', label: 'Chat' },
  { value: 'states', label: 'States' },
] as const;

// The previews are drawn again for each keystroke, and this need not be.
export const Toolbar = memo(({ layout, isForeign }: { layout: Layout; isForeign: boolean }): ReactNode => {
  const { workbench, canvas } = useStudio();
  const editing = useCanvas((state) => state.editing);
  const isChanged = useWorkbench(({ emulated }) => JSON.stringify(emulated) !== JSON.stringify(PLAIN_HOST));
  const [chosen, setChosen] = useState<boolean>();
  const showsHost = chosen ?? (layout === 'chat' || layout === 'states');

  function show(next: Layout) {
    const isWorkbench = next === 'chat' || next === 'states';
    if (isWorkbench) canvas.getState().setEditing(false);
    if (next === 'states') workbench.getState().emulate({ displayMode: 'inline' });
    workbench.setState({ layout: next });
  }

  return (
    <>
      <div className="flex shrink-0 flex-wrap items-center gap-x-2 gap-y-1 border-line border-b p-1.5">
        <ViewTabs />
        {!isForeign && (
          <div title="Press E to switch">
            <Segmented
              label="Mode"
              value={editing ? 'edit' : 'use'}
              options={MODES}
              onChange={(mode) => canvas.getState().setEditing(mode === 'edit')}
            />
          </div>
        )}
        <div className="flex items-center gap-1">
          <Segmented
            label="Previews to show"
            value={layout}
            options={isForeign ? LAYOUTS.slice(3) : LAYOUTS}
            onChange={show}
          />
          <Button
            variant="ghost"
            size="small"
            icon={SlidersHorizontal}
            title="Emulate another kind of host, theme, width or locale"
            aria-expanded={showsHost}
            onClick={() => setChosen(!showsHost)}
          >
            <span className="@2xl:@max-3xl:sr-only">Host</span>
            {isChanged && (
              <span role="img" aria-label="changed" className="size-1.5 rounded-full bg-accent" />
            )}
          </Button>
        </div>
      </div>
      {showsHost && <HostBar />}
    </>
  );
});
