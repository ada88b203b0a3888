import { Command, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '#ui/button.tsx';
import { keyCaps } from '../commands/keys.ts';
import { openInsertMenu } from '../commands/use-studio-keys.ts';
import { addBlankView } from '../preview/new-views.ts';
import { EditingControls } from '../projects/editing-controls.tsx';
import { useEditor, useStudio } from '../state/studio.ts';
import { Outline } from './outline.tsx';
import { Palette } from './palette.tsx';

/** The view's outline, above the blocks that can go into it. */
export function DesignPanel(): ReactNode {
  const studio = useStudio();
  const isExample = useEditor(({ shown }) => shown.keep.length > 0);

  return (
    <>
      <div className="flex h-11 shrink-0 items-center gap-0.5 pr-1.5 pl-3">
        <h2 className="flex-1 font-semibold text-xs">Outline</h2>
        <IconButton
          icon={Command}
          label={`Commands (${keyCaps('Mod+k').join(' ')})`}
          onClick={() => studio.canvas.setState({ menu: 'commands' })}
        />
        <EditingControls>
          <Button size="small" icon={Plus} title="Press /" onClick={() => openInsertMenu(studio.canvas)}>
            Insert
          </Button>
        </EditingControls>
      </div>
      {isExample && (
        <div className="mx-2 mb-2 flex items-center justify-between gap-2 rounded-control bg-accent/8 py-1.5 pr-1.5 pl-2.5 text-xs">
          Edit this example, or
          <EditingControls>
            <Button size="small" onClick={() => addBlankView(studio)}>
              Start blank
            </Button>
          </EditingControls>
        </div>
      )}
      <Outline />
      <Palette />
    </>
  );
}
