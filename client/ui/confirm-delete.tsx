import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, IconButton } from './button.tsx';

/** Deletes something that cannot be brought back, so it takes a second press. */
export function ConfirmDelete({ label, onDelete }: { label: string; onDelete(): void }): ReactNode {
  const [asking, setAsking] = useState(false);
  if (!asking) return <IconButton size="small" icon={Trash2} label={label} onClick={() => setAsking(true)} />;

  return (
    <Button
      autoFocus
      variant="danger"
      size="small"
      className="h-6"
      onBlur={() => setAsking(false)}
      onClick={onDelete}
    >
      Delete for good
    </Button>
  );
}
