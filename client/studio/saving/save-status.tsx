import { Check, CloudOff, LoaderCircle, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { cn } from '#ui/cn.ts';
import { useProjects } from '../projects/use-projects.ts';
import { useStudio } from '../state/studio.ts';
import type { SaveState } from './autosave.ts';

const LOOKS: Record<Exclude<SaveState['kind'], 'new'>, { label: string; icon: LucideIcon; tone?: string }> = {
  saved: { label: 'Saved', icon: Check },
  saving: { label: 'Saving…', icon: LoaderCircle },
  waiting: { label: 'Waiting to save', icon: CloudOff, tone: 'text-warning' },
  refused: { label: 'Not saved', icon: TriangleAlert, tone: 'text-danger' },
  gone: { label: 'Not saved', icon: TriangleAlert, tone: 'text-danger' },
  conflict: { label: 'Not saved', icon: TriangleAlert, tone: 'text-danger' },
};

/** Whether the server has every edit. */
export function SaveStatus(): ReactNode {
  const kind = useProjects(({ save, version }) => (version ? 'new' : save.kind));
  const look = kind === 'new' ? undefined : LOOKS[kind];
  const isHere = useStudio().access.storage === 'browser' && kind === 'saved';

  return (
    <span
      role="status"
      aria-label="Save state"
      className={cn('flex shrink-0 items-center gap-1 text-xs', look?.tone ?? 'text-faint')}
    >
      {look && (
        <look.icon aria-hidden className={cn('size-3.5', kind === 'saving' && 'motion-safe:animate-spin')} />
      )}
      <span className="max-sm:sr-only">{isHere ? 'Saved in this browser' : look?.label}</span>
    </span>
  );
}
