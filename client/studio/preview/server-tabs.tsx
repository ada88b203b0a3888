import { Plug } from 'lucide-react';
import type { ReactNode } from 'react';
import { cn } from '#ui/cn.ts';
import { useEditor, useStudio } from '../state/studio.ts';
import { opensServerView } from '../workbench/server-views.ts';
import { useWorkbench } from '../workbench/use-workbench.ts';

/** A tab for each view that a connected server has of its own. */
export function ServerTabs(): ReactNode {
  const { canvas } = useStudio();
  const tools = useEditor(({ shown }) => shown.project.tools);
  const toolId = useWorkbench((state) => state.toolId);
  const turnTo = useWorkbench((state) => state.turnTo);

  function open(id: string) {
    canvas.getState().setEditing(false);
    turnTo(id);
  }

  const opensOwn = tools.filter((tool) => tool.id === toolId || opensServerView(tool));
  return opensOwn.map(({ id, title, name }) => (
    <div
      key={id}
      className={cn(
        'h-7 shrink-0 rounded-control',
        id === toolId ? 'bg-raised shadow-xs' : 'text-muted hover:bg-hover',
      )}
    >
      <button
        type="button"
        aria-current={id === toolId}
        title={`The server's own view of ${name}`}
        className="flex h-full cursor-pointer items-center gap-1.5 rounded-control px-2 font-medium"
        onClick={() => open(id)}
      >
        <Plug aria-hidden className={cn('size-3.5', id === toolId && 'text-accent-ink')} />
        <span className="max-w-44 truncate">{title || name}</span>
      </button>
    </div>
  ));
}
