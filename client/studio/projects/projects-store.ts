import { createStore, type StoreApi } from 'zustand';
import type { VersionSummary } from '#shared/api/projects.ts';
import { toast } from '#ui/toast.ts';
import type { ApiError } from '../backend/request.ts';
import { type Autosave, type SaveState, startAutosave } from '../saving/autosave.ts';
import { sendOtherDrafts } from '../saving/send-draft.ts';
import type { Editor } from '../state/editor-store.ts';
import type { Address } from './address.ts';
import { keepCopy, type Loaded, lastViewOf, loadProject, rememberView } from './load-project.ts';

export type DialogName = 'projects' | 'versions' | 'connect' | 'conflict';

export interface Projects {
  id: string;
  /** Grows each time that another project, or another state of it, is put into the editor. */
  openings: number;
  /** Whether the server has had this project. */
  isStored: boolean;
  save: SaveState;
  /** Set while a named version is shown, which cannot be edited and has no `autosave`. */
  version?: VersionSummary;
  autosave?: Autosave;
  /** Why the address could not be opened. */
  failure?: ApiError;
  dialog?: DialogName;
  /** Opens what is at an address. Throws an `ApiError`, and then the open project stays. */
  open(address: Address): Promise<void>;
  /** Puts a project into the editor. What is unsaved of the last one waits in the browser, unless discarded. */
  show(loaded: Loaded, unsaved?: 'keep' | 'discard'): void;
}

/** Which project is open, and how its saving stands. */
export function createProjectsStore(editor: StoreApi<Editor>): StoreApi<Projects> {
  const store = createStore<Projects>((set, get) => ({
    id: '',
    openings: 0,
    isStored: false,
    save: { kind: 'new' },

    async open(address) {
      await get().autosave?.flush();
      get().show(await loadProject(address));
    },

    show({ id, revision, project, draft, version }, unsaved = 'keep') {
      get().autosave?.stop(unsaved);
      const opened = { id, version, isStored: revision > 0, openings: get().openings + 1 };
      set({ ...opened, autosave: undefined, failure: undefined, dialog: undefined, save: { kind: 'new' } });
      editor.getState().load(project, lastViewOf(id), version && refuseEdit);

      if (!version) set({ autosave: startAutosave({ id, revision, draft, report, onSaved: keepCopy }) });
      sendOtherDrafts(id);
    },
  }));

  function report(save: SaveState) {
    const before = store.getState();
    const needsChoice = save.kind === 'conflict' || save.kind === 'gone';
    store.setState({
      save,
      isStored: before.isStored || save.kind === 'saved',
      dialog: needsChoice ? 'conflict' : before.dialog,
    });
    if (before.save.kind === 'waiting' && save.kind !== 'waiting') sendOtherDrafts(before.id);
  }

  editor.subscribe(({ history, shown }, before) => {
    const isOtherView = shown.view.id !== before.shown.view.id || before.shown.keep.length > 0;
    if (isOtherView && shown.keep.length === 0) rememberView(store.getState().id, shown.view.id);
    if (history.present !== before.history.present) store.getState().autosave?.change(history.present);
  });
  return store;
}

function refuseEdit(): string {
  const message = 'A saved version cannot be edited. Restore it, or open a copy.';
  toast(message, { id: 'read-only' });
  return message;
}
