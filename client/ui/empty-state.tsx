import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props {
  icon: LucideIcon;
  title: string;
  children: ReactNode;
}

/** Says what will appear in an empty area, and how to get it there. */
export function EmptyState({ icon: Icon, title, children }: Props): ReactNode {
  return (
    <div className="m-auto flex max-w-md items-center gap-3 p-4">
      <span className="grid size-9 shrink-0 place-items-center rounded-control bg-hover text-muted">
        <Icon aria-hidden className="size-4" />
      </span>
      <div>
        <p className="font-medium">{title}</p>
        <div className="text-muted text-xs">{children}</div>
      </div>
    </div>
  );
}
