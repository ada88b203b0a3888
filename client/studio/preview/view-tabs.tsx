import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { View } from '#shared/project/schema.ts';
import { removeViewEdits } from '#shared/starters/add-view.ts';
import { Badge } from '#ui/badge.tsx';
import { IconButton } from '#ui/button.tsx';
import { cn } from '#ui/cn.ts';
import { toast } from '#ui/toast.ts';
import { EditingControls } from '../projects/editing-controls.tsx';
import { TAB_LOOKS } from '../shell/tab-looks.ts';
import { useEditor, useStudio } from '../state/studio.ts';
import { useWorkbench } from '../workbench/use-workbench.ts';
import { AllViewsMenu } from './all-views-menu.tsx';
import { NewViewMenu } from './new-view-menu.tsx';
import { ServerTabs } from './server-tabs.tsx';
import { TabStrip } from './tab-strip.tsx';

/** About as many tabs as fit beside the toolbar. */
const FEW_VIEWS = 3;

// One element, so that React skips it when a view is edited.
const NEW_VIEW = (
  <EditingControls>
    <NewViewMenu />
  </EditingControls>
);

/** The project's views, to switch between and remove. */
export function ViewTabs(): ReactNode {
  const { editor, workbench } = useStudio();
  const { project, view: shown, keep } = useEditor((state) => state.shown);
  const toolId = useWorkbench((state) => state.toolId);
  const prompted = useEditor(
    (state) => state.tab === 'prompt' && (state.prompted ?? state.pending) !== undefined,
  );

  const isSketch = ({ id }: View) => id === shown.id && keep.length > 0;

  function open(view: View) {
    if (toolId) workbench.getState().turnTo();
    if (!(isSketch(view) && prompted)) editor.getState().focus({ tab: view.kind, viewId: view.id });
  }

  function remove(view: View) {
    const { editProject, history, undo } = editor.getState();
    editProject(removeViewEdits(history.present, view));

    // The toast may outlive the step that it offers to undo.
    const id = toast(`Removed "${view.title}"`, { action: { label: 'Undo', onClick: undo } });
    const stop = editor.subscribe((now, before) => {
      if (now.history === before.history) return;
      toast.dismiss(id);
      stop();
    });
  }

  return (
    <nav aria-label="Views" className="flex min-w-0 flex-1 basis-48 items-center gap-0.5">
      <TabStrip shownKey={`${toolId ?? shown.id} ${project.views.length}`}>
        {project.views.map((view) => {
          const Icon = TAB_LOOKS[view.kind].icon;
          const current = view.id === shown.id && !project.tools.some(({ id }) => id === toolId);
          const title = view.title || 'Untitled';

          return (
            <div
              key={view.id}
              className={cn(
                'flex h-7 shrink-0 items-center rounded-control pr-0.5',
                current ? 'bg-raised shadow-xs' : 'text-muted hover:bg-hover',
              )}
            >
              <button
                type="button"
                aria-current={current}
                className="flex h-full cursor-pointer items-center gap-1.5 rounded-control pr-1 pl-2 font-medium"
                onClick={() => open(view)}
              >
                <Icon aria-hidden className={cn('size-3.5', current && 'text-accent-ink')} />
                <span className="max-w-44 truncate">{title}</span>
                {isSketch(view) && <Badge>{prompted ? 'Draft' : 'Example'}</Badge>}
              </button>
              {!isSketch(view) && (
                <EditingControls>
                  <IconButton
                    size="small"
                    icon={X}
                    label={`Remove view ${title}`}
                    onClick={() => remove(view)}
                  />
                </EditingControls>
              )}
            </div>
          );
        })}
        <ServerTabs />
      </TabStrip>
      {project.views.length > FEW_VIEWS && (
        <AllViewsMenu views={project.views} shownId={shown.id} onOpen={open} />
      )}
      {NEW_VIEW}
    </nav>
  );
}
