import { Eye } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { Button } from '#ui/button.tsx';
import { useEditor, useStudio } from '../state/studio.ts';

/** Says that the previews show a tried call, and takes it back. */
export function PreviewedNote(): ReactNode {
  const { previewed, clear } = useStore(useStudio().trials);
  const tool = useEditor(({ shown }) =>
    shown.project.tools.find(({ id, view }) => id === previewed?.toolId && view === shown.view.id),
  );
  if (!previewed || !tool) return null;

  const call = `${tool.name} ${JSON.stringify(previewed.input)}`;
  return (
    <div className="flex shrink-0 items-center gap-2 border-line border-t bg-accent/8 py-1.5 pr-1.5 pl-3">
      <Eye aria-hidden className="size-3.5 shrink-0 text-accent-ink" />
      <p role="status" title={call} className="min-w-0 flex-1 truncate text-xs">
        Previewing <code className="font-code">{call}</code>
      </p>
      <Button size="small" aria-label="Clear the previewed arguments" onClick={clear}>
        Clear
      </Button>
    </div>
  );
}
