import { allNodes } from '#shared/project/tree.ts';
import { isOnNodes } from '../canvas/elements.ts';
import { selectBeside, selection } from '../canvas/node-verbs.ts';
import type { Studio } from '../state/studio.ts';
import { selectionCommands } from './commands.ts';
import { keysOf } from './keys.ts';

const ALIASES: Record<string, string> = { Backspace: 'Delete', Escape: 'ArrowLeft', F2: 'Enter' };

/** The browser turns these into clipboard events, which carry the real clipboard. */
const CLIPBOARD_KEYS = ['Mod+c', 'Mod+x', 'Mod+v'];

/** Runs the shortcuts that act on the selection, until the signal aborts. */
export function listenToKeys(studio: Studio, signal: AbortSignal): void {
  function onKeyDown(event: KeyboardEvent) {
    const pressed = keysOf(event);
    const keys = ALIASES[pressed] ?? pressed;
    if (event.defaultPrevented || !isOnNodes(event.target) || CLIPBOARD_KEYS.includes(keys)) return;

    const run =
      walks(studio)[keys] ?? selectionCommands(studio).find((command) => command.keys === keys)?.run;
    // Alt+← would leave the page, even when the block cannot move.
    if (run || keys.startsWith('Alt+Arrow')) event.preventDefault();
    run?.();
  }
  addEventListener('keydown', onKeyDown, { signal });
}

function walks(studio: Studio): Record<string, () => void> {
  const { view, node } = selection(studio);
  const select = (selected: string) => () => studio.canvas.setState({ selected });
  return {
    ArrowUp: () => selectBeside(studio, -1),
    ArrowDown: () => selectBeside(studio, 1),
    ArrowRight: select(node.children?.[0]?.id ?? node.id),
    Home: select(view.root.id),
    End: select(allNodes(view.root).at(-1)?.id ?? node.id),
  };
}
