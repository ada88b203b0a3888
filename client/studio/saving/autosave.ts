import type { SavedProject } from '#shared/api/projects.ts';
import type { Project } from '#shared/project/schema.ts';
import { randomId } from '../backend/random-id.ts';
import { type ApiError, toApiError } from '../backend/request.ts';
import { type Draft, dropDraft, keepDraft } from './drafts.ts';
import { sendDraft, storedIn } from './send-draft.ts';

const SAVE_DELAY_MS = 500;
const RETRY_DELAY_MS = 2000;

export type SaveState =
  /** `new` has never been edited, so there is nothing to save. */
  | { kind: 'new' | 'saved' | 'saving' }
  /** `waiting` is tried again by itself, `refused` after the next edit, and `gone` needs a choice. */
  | { kind: 'waiting' | 'refused' | 'gone'; error: ApiError }
  | { kind: 'conflict'; theirs: SavedProject };

export interface Autosave {
  /** What its drafts are kept under. */
  run: string;
  change(project: Project): void;
  /** Saves at once. Gives the stored revision, or undefined if edits are left unsaved. */
  flush(): Promise<number | undefined>;
  /** Goes on after a conflict, saving over this revision. */
  resume(revision?: number): Promise<number | undefined>;
  /** Whether closing the page now would lose an edit. */
  isAtRisk(): boolean;
  /** Unsaved edits stay in the browser, unless they are discarded. */
  stop(unsaved: 'keep' | 'discard'): void;
}

interface Start {
  id: string;
  revision: number;
  /** Edits that an earlier page left unsaved. */
  draft?: Draft;
  report(state: SaveState): void;
  onSaved(saved: SavedProject): void;
}

/** Saves one project as it changes. Each edit is in the browser's storage until the server has it. */
export function startAutosave({ id, revision, draft, report, onSaved }: Start): Autosave {
  const run = randomId(8);
  let lineage = draft?.lineage ?? {};
  let unsaved: Draft | undefined;
  let isKept = true;
  let state: SaveState['kind'] | 'stopped' = 'new';
  let timer: ReturnType<typeof setTimeout> | undefined;
  let turn: Promise<unknown> = Promise.resolve();

  function enter(next: SaveState) {
    if (state === 'stopped') return;
    state = next.kind;
    report(next);
    if (state === 'saving') timer ??= setTimeout(flush, SAVE_DELAY_MS);
    if (state === 'waiting') timer ??= setTimeout(flush, RETRY_DELAY_MS);
  }

  function keep(project: Project) {
    unsaved = { id, revision, run, lineage, editedAt: Date.now(), project };
    isKept = keepDraft(unsaved);
  }

  function change(project: Project) {
    lineage = { ...lineage, [run]: (lineage[run] ?? 0) + 1 };
    keep(project);
    if (['new', 'saved', 'refused'].includes(state)) enter({ kind: 'saving' });
  }

  function acknowledge(sent: Draft, saved: SavedProject) {
    revision = saved.revision;
    onSaved(saved);
    if (unsaved && unsaved !== sent) keep(unsaved.project);
    else {
      dropDraft(sent);
      unsaved = undefined;
    }
    enter({ kind: unsaved ? 'saving' : 'saved' });
  }

  async function send() {
    clearTimeout(timer);
    timer = undefined;
    const sent = unsaved;
    if (!sent) return revision;
    if (['conflict', 'gone', 'stopped'].includes(state)) return undefined;

    try {
      acknowledge(sent, await sendDraft(sent));
      return revision;
    } catch (error) {
      enter(failure(error));
      return undefined;
    }
  }

  // Saves take turns, so that each starts from the revision that the last one made.
  function flush() {
    const next = turn.then(send);
    turn = next;
    return next;
  }

  enter({ kind: revision > 0 ? 'saved' : 'new' });
  if (draft) change(draft.project);
  if (draft && isKept) dropDraft(draft);

  return {
    run,
    change,
    flush,
    resume(from = revision) {
      revision = from;
      if (unsaved) keep(unsaved.project);
      enter({ kind: unsaved ? 'saving' : 'saved' });
      return flush();
    },
    isAtRisk: () => unsaved !== undefined && !isKept,
    stop(edits) {
      state = 'stopped';
      clearTimeout(timer);
      if (edits === 'keep' || !unsaved) return;
      dropDraft(unsaved);
      unsaved = undefined;
    },
  };
}

function failure(thrown: unknown): SaveState {
  const theirs = storedIn(thrown);
  if (theirs) return { kind: 'conflict', theirs };

  const error = toApiError(thrown);
  if (error.status === 404) return { kind: 'gone', error };
  return { kind: error.isPassing ? 'waiting' : 'refused', error };
}
