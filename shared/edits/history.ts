import type { Project } from '../project/schema.ts';
import { applyEdits } from './apply.ts';
import type { Edit } from './edit.ts';

const MOST_STEPS = 200;
const BURST_GAP_MS = 1000;

/** Undo around the reducer. Steps are whole projects, which share all that they did not change. */
export interface History {
  past: Project[];
  present: Project;
  future: Project[];
  /** The value that was last set, and when, so that a burst of typing is one step. */
  burst?: { target: string; at: number };
}

/** A history with nothing to undo. */
export function startHistory(present: Project): History {
  return { past: [], present, future: [] };
}

/** Applies edits as one step. Throws an `InputError` if the reducer refuses them. */
export function record(history: History, edits: readonly Edit[], now: number): History {
  if (edits.length === 0) return history;
  const present = applyEdits(history.present, edits);

  const typed = edits.find((edit) => edit.op === 'set');
  const burst = typed && { target: `${typed.id} ${typed.path}`, at: now };
  const continues =
    edits.every(({ op }) => op === 'set') &&
    history.burst !== undefined &&
    history.burst.target === burst?.target &&
    now - history.burst.at < BURST_GAP_MS;

  const past = continues ? history.past : [...history.past.slice(1 - MOST_STEPS), history.present];
  return { past, present, future: [], burst };
}

/** One step back, if there is one. */
export function undo(history: History): History {
  const present = history.past.at(-1);
  if (!present) return history;
  return { past: history.past.slice(0, -1), present, future: [history.present, ...history.future] };
}

/** One step forward, if there is one. */
export function redo(history: History): History {
  const [present, ...future] = history.future;
  return present ? { past: [...history.past, history.present], present, future } : history;
}

/** Fixes the tools' names in every step, since undo cannot call back what was handed out. */
export function fixNames(history: History): History {
  const fixed = (step: Project): Project => (step.fixedNames ? step : { ...step, fixedNames: true });
  return {
    past: history.past.map(fixed),
    present: fixed(history.present),
    future: history.future.map(fixed),
  };
}
