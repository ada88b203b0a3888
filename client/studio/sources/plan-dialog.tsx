import type { ReactNode } from 'react';
import type { Booted } from '#shared/api/sources.ts';
import { Button } from '#ui/button.tsx';
import { Dialog } from '#ui/dialog.tsx';

/** The tools that a model means to write, before it spends tokens on them. */
export function PlanDialog({
  planned,
  onDone,
}: {
  planned: Booted;
  onDone(isApproved: boolean): void;
}): ReactNode {
  return (
    <Dialog
      title="The plan"
      description={planned.notes.join(' ') || 'These tools will be written.'}
      className="max-w-xl"
      onClose={() => onDone(false)}
    >
      <dl className="flex flex-col gap-2 text-xs">
        {planned.plan.map(({ name, description }) => (
          <div key={name}>
            <dt className="font-code font-medium">{name}</dt>
            <dd className="text-muted">{description}</dd>
          </div>
        ))}
      </dl>
      <div className="flex justify-end gap-2">
        <Button variant="ghost" onClick={() => onDone(false)}>
          Cancel
        </Button>
        <Button variant="primary" onClick={() => onDone(true)}>
          Write them
        </Button>
      </div>
    </Dialog>
  );
}
