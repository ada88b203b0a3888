import { createStore, type StoreApi } from 'zustand';
import type { Scope } from '#shared/bindings/resolve.ts';
import type { JsonObject } from '#shared/json.ts';
import type { ViewNode } from '#shared/project/schema.ts';
import { trailTo } from '#shared/project/tree.ts';
import type { Drag } from './drag/drop.ts';

export type PanelName = 'Build' | 'Design' | 'Data' | 'Sources' | 'JSON' | 'Tools' | 'Theme';

export interface Canvas {
  panel: PanelName;
  /** Clicks on the React preview select, rather than use. */
  editing: boolean;
  selected?: string;
  menu?: 'insert' | 'commands';
  /** The text that is being edited in place. */
  typing?: { id: string; prop: string; element: HTMLElement };
  drag?: Drag;
  /** What the selected node's bindings read, as the renderer has it. */
  scope?: Scope;
  /** A made-up record, shown while editing a view whose collection is empty. */
  standIn?: JsonObject;
  /** What was last copied, for when the browser will not hand over its clipboard. */
  copied?: string;
  /** JSON with a mistake in it, kept while the project's own text is still `base`. */
  unsavedJson?: { text: string; base: string };
  /** The id of a tool that the Tools panel is asked to open. */
  wantedTool?: string;
  openPanel(panel: PanelName): void;
  setEditing(editing: boolean): void;
}

/** How the view is being worked on. None of it is part of the project, so undo leaves it alone. */
export function createCanvasStore(): StoreApi<Canvas> {
  return createStore<Canvas>((set) => ({
    panel: 'Build',
    editing: false,
    openPanel: (panel) => set({ panel, editing: panel === 'Design' }),
    setEditing: (editing) =>
      set(({ panel }) => ({
        editing,
        typing: undefined,
        panel: editing && panel !== 'JSON' ? 'Design' : panel,
      })),
  }));
}

/** The selected node, or else the root. */
export function selectedNode(root: ViewNode, selected: string | undefined): ViewNode {
  return (selected && trailTo(root, selected)?.at(-1)) || root;
}
