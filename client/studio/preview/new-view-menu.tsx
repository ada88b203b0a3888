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
      {(close) => (
        <div className="grid grid-cols-2 gap-1.5">
          {NEW_VIEWS.map(({ label, icon, add }) => (
            <Button
              key={label}
              icon={icon}
              onClick={() => {
                close();
                add(studio);
              }}
            >
              {label}
            </Button>
          ))}
        </div>
      )}
    </Popover>
  );
}
