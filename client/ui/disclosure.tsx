import { ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Badge } from './badge.tsx';

interface Props {
  title: string;
  /** How many things inside are set. With any, it starts open. */
  count: number;
  children: ReactNode;
}

/** Settings that are folded away until they are wanted. */
export function Disclosure({ title, count, children }: Props): ReactNode {
  const [startsOpen] = useState(count > 0);

  return (
    <details open={startsOpen} className="group/fold">
      <summary className="-mx-1 flex h-7 cursor-pointer list-none items-center gap-1 rounded-inner font-medium text-xs hover:bg-hover">
        <ChevronRight
          aria-hidden
          className="size-4 text-muted transition-transform group-open/fold:rotate-90"
        />
        {title}
        {count > 0 && <Badge tone="accent">{count}</Badge>}
      </summary>
      <div className="mt-2 flex flex-col gap-3">{children}</div>
    </details>
  );
}
