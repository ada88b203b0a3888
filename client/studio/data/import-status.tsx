import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { Button } from '#ui/button.tsx';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { useStudio } from '../state/studio.ts';

/** Where each step starts on the bar, and how much of it the step takes. */
const STEPS = {
  reading: { label: 'Reading', from: 0.05, share: 0.7 },
  storing: { label: 'Storing', from: 0.8, share: 0.2 },
};

/** How far a file has got, with a way to stop; or why it was refused. */
export function ImportStatus(): ReactNode {
  const { busy, error } = useStore(useStudio().data);
  if (!busy) return <ErrorNotice error={error} />;

  const step = busy.progress && STEPS[busy.progress.step];
  const percent = Math.round(100 * (step ? step.from + step.share * (busy.progress?.done ?? 0) : 0.02));
  const label = `${step?.label ?? 'Sending'} ${busy.name}`;
  return (
    <div className="flex items-center gap-3">
      <div className="min-w-0 flex-1">
        <p className="mb-1 truncate text-xs">{`${label}…`}</p>
        <div
          role="progressbar"
          aria-label={label}
          aria-valuenow={percent}
          className="h-1.5 overflow-hidden rounded-full bg-hover"
        >
          <div className="h-full bg-accent transition-[width]" style={{ width: `${percent}%` }} />
        </div>
      </div>
      <Button size="small" onClick={busy.cancel}>
        Stop
      </Button>
    </div>
  );
}
