import { type ReactNode, useCallback, useEffect, useRef } from 'react';
import { cn } from '#ui/cn.ts';
import { NodeRow, type NodeSummary, type RowVerb } from './node-row.tsx';

interface Props extends NodeSummary {
  problem?: string;
  open: boolean;
  /** It was just added, so its first input takes the focus. */
  isNew: boolean;
  onToggle(): void;
  onUp?(): void;
  onDown?(): void;
  onDuplicate(): void;
  onRemove(): void;
  children: ReactNode;
}

/** One field or widget in a builder: a row that opens into its settings. */
export function NodeCard({
  icon,
  caption,
  required,
  problem,
  open,
  isNew,
  children,
  ...on
}: Props): ReactNode {
  const card = useRef<HTMLLIElement>(null);

  useEffect(() => {
    if (!isNew) return;
    const first = card.current?.querySelector('input');
    first?.focus();
    first?.select();
    card.current?.scrollIntoView({ block: 'nearest' });
  }, [isNew]);

  function remove() {
    // The focus would otherwise fall back to the top of the page.
    const neighbour = card.current?.nextElementSibling ?? card.current?.previousElementSibling;
    neighbour?.querySelector('button')?.focus();
    on.onRemove();
  }

  const verbs = { toggle: on.onToggle, up: on.onUp, down: on.onDown, duplicate: on.onDuplicate, remove };
  const latest = useRef(verbs);
  latest.current = verbs;
  const act = useCallback((verb: RowVerb) => latest.current[verb]?.(), []);

  return (
    <li
      ref={card}
      className={cn(
        'rounded-control border bg-surface',
        open
          ? 'border-edge shadow-xs'
          : 'border-line [contain-intrinsic-height:2.25rem] [content-visibility:auto] [overflow-clip-margin:4px]',
      )}
    >
      <NodeRow
        {...{ icon, caption, required, problem, open, act }}
        canRise={Boolean(on.onUp)}
        canSink={Boolean(on.onDown)}
      />
      {open && <div className="flex flex-col gap-3 border-line border-t p-2.5">{children}</div>}
    </li>
  );
}
