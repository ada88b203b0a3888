import { ArrowDown, ArrowUp, CircleAlert, Copy, type LucideIcon, Trash2 } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { IconButton } from '#ui/button.tsx';
import { cn } from '#ui/cn.ts';
import { EditingControls } from '../projects/editing-controls.tsx';

export interface NodeSummary {
  icon: LucideIcon;
  caption: string;
  required?: boolean;
}

export type RowVerb = 'toggle' | 'up' | 'down' | 'duplicate' | 'remove';

interface Props extends NodeSummary {
  problem?: string;
  open: boolean;
  canRise: boolean;
  canSink: boolean;
  act(verb: RowVerb): void;
}

/** The head of a builder's card. A long list stays quick because a keystroke draws only one of these. */
export const NodeRow = memo(
  ({ icon, caption, required, problem, open, canRise, canSink, act }: Props): ReactNode => {
    const Icon = problem ? CircleAlert : icon;

    return (
      <div className="flex items-center pr-1.5">
        <button
          type="button"
          aria-expanded={open}
          title={problem}
          onClick={() => act('toggle')}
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
        <EditingControls>
          <IconButton
            size="small"
            icon={ArrowUp}
            label={`Move ${caption} up`}
            aria-disabled={!canRise}
            onClick={() => act('up')}
          />
          <IconButton
            size="small"
            icon={ArrowDown}
            label={`Move ${caption} down`}
            aria-disabled={!canSink}
            onClick={() => act('down')}
          />
          <IconButton
            size="small"
            icon={Copy}
            label={`Duplicate ${caption}`}
            onClick={() => act('duplicate')}
          />
          <IconButton size="small" icon={Trash2} label={`Remove ${caption}`} onClick={() => act('remove')} />
        </EditingControls>
      </div>
    );
  },
);
