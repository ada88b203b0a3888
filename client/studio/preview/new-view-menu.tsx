import { Close } from '@radix-ui/react-popover';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '#ui/button.tsx';
import { Popover } from '#ui/popover.tsx';
import { useStudio } from '../state/studio.ts';
import { NEW_VIEWS } from './new-views.ts';

/** Adds another view to the project. */
export function NewViewMenu(): ReactNode {
  const studio = useStudio();

  return (
    <Popover title="New view" trigger={<IconButton size="small" icon={Plus} label="New view" />}>
      <div className="grid grid-cols-2 gap-1.5">
        {NEW_VIEWS.map(({ label, icon, add }) => (
          <Close key={label} asChild>
            <Button icon={icon} onClick={() => add(studio)}>
              {label}
            </Button>
          </Close>
        ))}
      </div>
    </Popover>
  );
}
