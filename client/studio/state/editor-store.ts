import { createStore, type StoreApi } from 'zustand';
import type { Edit } from '#shared/edits/edit.ts';
import { fixNames, type History, record, redo, startHistory, undo } from '#shared/edits/history.ts';
import { InputError } from '#shared/project/input-error.ts';
import type { Project } from '#shared/project/schema.ts';
import { addViewEdits } from '#shared/starters/add-view.ts';
import type { DraftView } from '#shared/starters/draft.ts';
import { canEdit, type Focus, findShown, type Shown } from './shown.ts';

/** Applies edits as one undo step. Gives the reason if they are refused, and then nothing changes. */
export type ApplyEdits = (edits: Edit[]) => string | undefined;

export interface Editor extends Focus {
  history: History;
  shown: Shown;
  /** Edits the project, leaving a sketch as a sketch. */
  editProject: ApplyEdits;
  /** Edits what is shown. A sketch becomes part of the project. */
  edit: ApplyEdits;
  /** Adds a view with its tools, and opens it in its builder. */
  addView(draft: DraftView): string | undefined;
  /** Starts over on another project. With `refuse`, every edit gets the reason that it gives. */
  load(project: Project, viewId?: string, refuse?: () => string): void;
  /** Notes that the project has been handed out, so that its tools keep their names. */
  fixNames(): void;
  focus(change: Partial<Focus>): void;
  undo(): void;
  redo(): void;
}

/** The open project, its undo history, and which part of it is in view. */
export function createEditorStore(project: Project): StoreApi<Editor> {
  let refuseEdit: (() => string) | undefined;

  return createStore<Editor>((set, get) => {
    function update(change: Partial<Focus & { history: History }>) {
      const next = { ...get(), ...change };
      // An edit that takes away what the tab was editing changes the tab, never the view.
      const { view, keep } = get().shown;
      const stays = change.history && !change.tab && keep.length === 0;
      const edited = stays && next.history.present.views.find(({ id }) => id === view.id);
      const tab = edited && !canEdit(next.tab, edited) ? edited.kind : next.tab;
      set({ ...change, tab, shown: findShown(next.history.present, { ...next, tab }) });
    }

    function commit(edits: Edit[], focus?: Partial<Focus>) {
      if (refuseEdit && edits.length > 0) return refuseEdit();
      try {
        update({ ...focus, history: record(get().history, edits, Date.now()) });
        return undefined;
      } catch (error) {
        if (error instanceof InputError) return error.issues[0]?.message;
        throw error;
      }
    }

    return {
      tab: 'prompt',
      history: startHistory(project),
      shown: findShown(project, { tab: 'prompt' }),

      editProject: (edits) => commit(edits),
      edit(edits) {
        const { keep, view } = get().shown;
        return commit([...keep, ...edits], { viewId: view.id, prompted: undefined });
      },
      addView(draft) {
        const { viewId, edits } = addViewEdits(get().history.present, draft);
        return commit(edits, { tab: draft.kind, viewId, prompted: undefined });
      },
      load(next, viewId, refuse) {
        refuseEdit = refuse;
        const { tab } = get();
        const view = next.views.find(({ id }) => id === viewId) ?? next.views[0];
        const focus = { tab: tab === 'prompt' || !view ? 'prompt' : view.kind, viewId: view?.id } as const;
        update({ ...focus, prompted: undefined, history: startHistory(next) });
      },
      fixNames() {
        if (!refuseEdit) update({ history: fixNames(get().history) });
      },
      focus: update,
      undo: () => update({ history: undo(get().history) }),
      redo: () => update({ history: redo(get().history) }),
    };
  });
}
