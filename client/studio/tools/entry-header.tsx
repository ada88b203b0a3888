import { ArrowLeft, Copy, Trash2 } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { Button, IconButton } from '#ui/button.tsx';
import { Notice } from '#ui/notice.tsx';
import { EditingControls } from '../projects/editing-controls.tsx';

interface Props {
  name: string;
  /** What would break without it. If there is anything, removing it asks first. */
  uses: string[];
  onBack(): void;
  onDuplicate(): void;
  onRemove(): void;
}

/** The top of a tool's, resource's or prompt's editor. */
export function EntryHeader({ name, uses, onBack, onDuplicate, onRemove }: Props): ReactNode {
  const [asking, setAsking] = useState(false);
  const remover = useRef<HTMLButtonElement>(null);

  function keep() {
    setAsking(false);
    remover.current?.focus();
  }

  const choices = (
    <div className="mt-2 flex gap-1.5 text-ink">
      <Button size="small" onClick={onRemove}>
        Remove anyway
      </Button>
      <Button autoFocus size="small" onClick={keep} onKeyDown={({ key }) => key === 'Escape' && keep()}>
        Keep it
      </Button>
    </div>
  );

  return (
    <div className="flex shrink-0 flex-col gap-1.5 border-line border-b p-1.5">
      <div className="flex items-center gap-0.5">
        <IconButton icon={ArrowLeft} label="Back to the list" onClick={onBack} />
        <h2 className="min-w-0 flex-1 truncate font-code font-semibold text-xs">{name}</h2>
        <EditingControls>
          <IconButton icon={Copy} label={`Duplicate ${name}`} onClick={onDuplicate} />
          <IconButton
            ref={remover}
            icon={Trash2}
            label={`Remove ${name}`}
            onClick={uses.length > 0 ? () => setAsking(true) : onRemove}
          />
        </EditingControls>
      </div>
      {asking && (
        <Notice tone="warning" hint={choices}>
          <p className="font-medium">{`Remove ${name}?`}</p>
          <p className="text-xs">{uses.join(' ')}</p>
        </Notice>
      )}
    </div>
  );
}
