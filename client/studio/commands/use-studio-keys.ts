import { useEffect } from 'react';
import { takesKeys } from '../canvas/elements.ts';
import { type Studio, useStudio } from '../state/studio.ts';
import { keysOf } from './keys.ts';

/** The shortcuts that work anywhere: the command palette, the insert menu, and edit or use. */
export function useStudioKeys(): void {
  const { canvas } = useStudio();

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const { editing, setEditing, menu } = canvas.getState();
      const keys = keysOf(event);
      const isFree = !takesKeys(event.target) && !event.defaultPrevented;

      if (keys === 'Mod+k') canvas.setState({ menu: menu ? undefined : 'commands' });
      else if (keys === '/' && isFree) openInsertMenu(canvas);
      else if (keys === 'e' && isFree) setEditing(!editing);
      else return;
      event.preventDefault();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [canvas]);
}

/** Inserting is editing, so the canvas comes on with the menu. */
export function openInsertMenu(canvas: Studio['canvas']): void {
  canvas.getState().setEditing(true);
  canvas.setState({ menu: 'insert' });
}
