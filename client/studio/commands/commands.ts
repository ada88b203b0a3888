import {
  ArrowDown,
  ArrowLeftToLine,
  ArrowRightToLine,
  ArrowUp,
  ClipboardPaste,
  Copy,
  CopyPlus,
  CornerLeftUp,
  FolderOpen,
  Group,
  History,
  type LucideIcon,
  MousePointer2,
  Plug,
  Plus,
  Redo2,
  Scissors,
  SlidersHorizontal,
  Sparkles,
  TextCursor,
  Trash2,
  Undo2,
} from 'lucide-react';
import { allBlocks } from '#shared/catalog/blocks.ts';
import { catalog } from '#shared/catalog/catalog.ts';
import { type Direction, fitsIn, placeOf, stepEdit } from '#shared/edits/places.ts';
import { copySelected, pasteText } from '../canvas/clipboard.ts';
import { firstTextOf } from '../canvas/elements.ts';
import {
  duplicateSelected,
  removeSelected,
  selection,
  stepSelected,
  wrapSelected,
} from '../canvas/node-verbs.ts';
import { NEW_VIEWS } from '../preview/new-views.ts';
import type { DialogName } from '../projects/projects-store.ts';
import { openPrompt } from '../prompt/open-prompt.ts';
import { PANELS } from '../shell/panels.ts';
import { TAB_LOOKS } from '../shell/tab-looks.ts';
import type { Studio } from '../state/studio.ts';
import { openInsertMenu } from './use-studio-keys.ts';

export interface Command {
  label: string;
  icon: LucideIcon;
  /** As `keysOf` writes them, such as `Mod+d`. */
  keys?: string;
  run(): void;
}

const MOVES: [Direction, string, string, LucideIcon][] = [
  ['up', 'Move up', 'Alt+ArrowUp', ArrowUp],
  ['down', 'Move down', 'Alt+ArrowDown', ArrowDown],
  ['out', 'Move out of its container', 'Alt+ArrowLeft', ArrowLeftToLine],
  ['in', 'Move into the block before', 'Alt+ArrowRight', ArrowRightToLine],
];

const DIALOGS: [DialogName, string, LucideIcon][] = [
  ['projects', 'Open, import or start a project', FolderOpen],
  ['versions', 'Save or restore a version', History],
  ['connect', 'Connect a host', Plug],
];

/** What can be done to the selected node now. Shortcuts and the command palette both read this. */
export function selectionCommands(studio: Studio): Command[] {
  const { canvas } = studio;
  const { view, node } = selection(studio);
  const { copied } = canvas.getState();
  const text = studio.projects.getState().version ? undefined : firstTextOf(node.id);
  const prop = text?.dataset.prop;

  const any: (Command | false)[] = [
    !!text &&
      !!prop && {
        label: 'Edit text',
        icon: TextCursor,
        keys: 'Enter',
        run: () => canvas.setState({ typing: { id: node.id, prop, element: text } }),
      },
    { label: 'Ask for a change to it', icon: Sparkles, keys: 'a', run: () => openPrompt(studio) },
    { label: 'Go to its settings', icon: SlidersHorizontal, keys: 's', run: focusInspector },
    !!copied && { label: 'Paste', icon: ClipboardPaste, keys: 'Mod+v', run: () => pasteText(studio, copied) },
  ];
  const moves = MOVES.filter(([direction]) => stepEdit(view.root, node.id, direction)).map(
    ([direction, label, keys, icon]) => ({
      label,
      icon,
      keys,
      run: () => stepSelected(studio, direction),
    }),
  );
  const below: Command[] = [
    { label: 'Duplicate', icon: CopyPlus, keys: 'Mod+d', run: () => duplicateSelected(studio) },
    { label: 'Copy', icon: Copy, keys: 'Mod+c', run: () => copySelected(studio) },
    {
      label: 'Cut',
      icon: Scissors,
      keys: 'Mod+x',
      run() {
        copySelected(studio);
        removeSelected(studio);
      },
    },
    { label: 'Delete', icon: Trash2, keys: 'Delete', run: () => removeSelected(studio) },
    ...moves,
    {
      label: 'Select its container',
      icon: CornerLeftUp,
      keys: 'ArrowLeft',
      run: () => canvas.setState({ selected: placeOf(view.root, node.id).parent }),
    },
  ];
  return [...any.filter((command) => command !== false), ...(node === view.root ? [] : below)];
}

/** A command for each layout that could take the selected node's place, with that node inside. */
export function wrapCommands(studio: Studio): Command[] {
  const { view, node } = selection(studio);
  const { parent } = placeOf(view.root, node.id);
  return allBlocks()
    .filter(({ group, draft }) => group === 'Layout' && catalog[draft.type].children === 'any')
    .filter(({ draft }) => node !== view.root && fitsIn(view.root, parent, { ...draft, children: [node] }))
    .map(({ name, draft }) => ({
      label: `Wrap in a ${name.toLowerCase()}`,
      icon: Group,
      run: () => wrapSelected(studio, draft),
    }));
}

/** What can be done whatever is selected. */
export function studioCommands({ editor, canvas, projects }: Studio): Command[] {
  const { history, undo, redo, focus } = editor.getState();
  const { editing, setEditing, openPanel } = canvas.getState();

  return [
    { label: 'Insert a block', icon: Plus, keys: '/', run: () => openInsertMenu(canvas) },
    {
      label: editing ? 'Use the view' : 'Edit the view',
      icon: MousePointer2,
      keys: 'e',
      run: () => setEditing(!editing),
    },
    ...(history.past.length > 0 ? [{ label: 'Undo', icon: Undo2, keys: 'Mod+z', run: undo }] : []),
    ...(history.future.length > 0 ? [{ label: 'Redo', icon: Redo2, keys: 'Mod+Shift+z', run: redo }] : []),
    ...PANELS.map(({ name, icon }) => ({
      label: `Open the ${name} panel`,
      icon,
      run: () => openPanel(name),
    })),
    ...history.present.views.map(({ id, kind, title }) => ({
      label: `Go to the view ${title || id}`,
      icon: TAB_LOOKS[kind].icon,
      run: () => focus({ tab: kind, viewId: id }),
    })),
    ...DIALOGS.map(([dialog, label, icon]) => ({ label, icon, run: () => projects.setState({ dialog }) })),
    ...NEW_VIEWS.map(({ label, icon, add }) => ({
      label: `New ${label.toLowerCase()}`,
      icon,
      run: () => add({ editor, canvas }),
    })),
  ];
}

function focusInspector(): void {
  document.querySelector<HTMLElement>('[data-settings] :is(input, textarea, select, button)')?.focus();
}
