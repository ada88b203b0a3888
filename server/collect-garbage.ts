import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Frees this thread's garbage now. It stops the thread, so it is for when a lot has just been let go. */
export function collectGarbage(): void {
  // Only this flag gives a way to ask for it.
  setFlagsFromString('--expose-gc');
  runInNewContext('gc()');
}
