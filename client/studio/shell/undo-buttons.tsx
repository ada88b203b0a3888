import { Redo2, Undo2 } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { IconButton } from '#ui/button.tsx';
import { useEditor } from '../state/studio.ts';

/** Undo and redo, by button and by the usual keys. */
export function UndoButtons(): ReactNode {
  const undo = useEditor((editor) => editor.undo);
  const redo = useEditor((editor) => editor.redo);
  const canUndo = useEditor(({ history }) => history.past.length > 0);
  const canRedo = useEditor(({ history }) => history.future.length > 0);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const key = event.key.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
      // Text that is not part of the project, such as a prompt or an answer in a preview, has its own undo.
      if (
        event.target instanceof Element &&
        event.target.closest('[data-own-undo], .mv :is(input, textarea)')
      )
        return;

      event.preventDefault();
      if (key === 'y' || event.shiftKey) redo();
      else undo();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [undo, redo]);

  return (
    <div className="flex">
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={redo} />
    </div>
  );
}
