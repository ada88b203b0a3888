import { ArrowDown, ArrowUp, CircleAlert, Copy, type LucideIcon, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { IconButton } from '#ui/button.tsx';
import { cn } from '#ui/cn.ts';

export interface NodeSummary {
  icon: LucideIcon;
  caption: string;
  required?: boolean;
}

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
  const Icon = problem ? CircleAlert : icon;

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

  return (
    <li
      ref={card}
      className={cn('rounded-control border bg-surface', open ? 'border-edge shadow-xs' : 'border-line')}
    >
      <div className="flex items-center pr-1.5">
        <button
          type="button"
          aria-expanded={open}
          title={problem}
          onClick={on.onToggle}
          className="flex h-9 min-w-0 flex-1 cursor-pointer items-center gap-2 rounded-control pl-2.5 text-left font-medium"
        >
          <Icon
            aria-hidden
            className={cn(
              'size-3.5 shrink-0',
              problem ? 'text-danger' : open ? 'text-accent-ink' : 'text-muted',
            )}
          />
          <span className="truncate">{caption}</span>
          {required && (
            <span aria-hidden className="-ml-1 text-danger">
              *
            </span>
          )}
        </button>
        <IconButton
          size="small"
          icon={ArrowUp}
          label={`Move ${caption} up`}
          aria-disabled={!on.onUp}
          onClick={on.onUp}
        />
        <IconButton
          size="small"
          icon={ArrowDown}
          label={`Move ${caption} down`}
          aria-disabled={!on.onDown}
          onClick={on.onDown}
        />
        <IconButton size="small" icon={Copy} label={`Duplicate ${caption}`} onClick={on.onDuplicate} />
        <IconButton size="small" icon={Trash2} label={`Remove ${caption}`} onClick={remove} />
      </div>
      {open && <div className="flex flex-col gap-3 border-line border-t p-2.5">{children}</div>}
    </li>
  );
}
