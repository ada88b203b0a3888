import { createStore, type StoreApi } from 'zustand';
import type { DisplayMode } from '#shared/project/hosting-schema.ts';
import type { Standard } from '#shared/resource/standards.ts';

export type Layout = 'both' | 'react' | 'frame' | 'chat' | 'states';

/** Ways in which real hosts differ. */
export type Quirk =
  | 'noTools'
  | 'noDownloads'
  | 'noLinks'
  | 'noMessages'
  | 'noContext'
  | 'noState'
  | 'inlineOnly'
  | 'stripsData'
  | 'streams'
  | 'cancels'
  | 'styles'
  | 'safeArea';

/** The host that is emulated. What is left out follows the project, the studio or the browser. */
export interface Emulated {
  standard?: Standard;
  theme?: 'light' | 'dark';
  width?: number;
  locale?: string;
  timeZone?: string;
  displayMode: DisplayMode;
  quirks: Quirk[];
}

export interface Workbench {
  layout: Layout;
  emulated: Emulated;
  /** A tool of another server, whose own view is shown in place of the project's. */
  toolId?: string;
  /** Goes up each time that the frame is to be torn down and mounted again. */
  remounts: number;
  /** What the shown view has said in the chat, and the last thing that it has told the model. */
  said: string[];
  context?: string;
  emulate(change: Partial<Emulated>): void;
  /** Forgets the conversation of the last view. */
  turnTo(toolId?: string): void;
}

export const PLAIN_HOST: Emulated = { displayMode: 'inline', quirks: [] };

/** How the previews show a view. None of it is part of the project. */
export function createWorkbenchStore(): StoreApi<Workbench> {
  return createStore<Workbench>((set, get) => ({
    layout: 'both',
    emulated: PLAIN_HOST,
    remounts: 0,
    said: [],
    emulate: (change) => set({ emulated: { ...get().emulated, ...change } }),
    turnTo: (toolId) =>
      set({ toolId, said: [], context: undefined, emulated: { ...get().emulated, displayMode: 'inline' } }),
  }));
}
