import { watchDrafts } from '../builders/chart/chart-draft.ts';
import type { Studio } from '../state/studio.ts';
import { findingsOf } from './findings-of.ts';

/** Long enough that nothing is checked between two keystrokes. */
const PAUSE_MS = 500;

/** Keeps the problems in step with what is shown, until the function that it returns is called. */
export function watchProblems({ editor, output }: Studio): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  function check() {
    const problems = findingsOf(editor.getState().shown.project);
    if (JSON.stringify(problems) !== JSON.stringify(output.getState().problems))
      output.setState({ problems });
  }

  function checkSoon() {
    clearTimeout(timer);
    timer = setTimeout(check, PAUSE_MS);
  }

  const stops = [
    editor.subscribe((now, before) => now.shown.project !== before.shown.project && checkSoon()),
    watchDrafts(checkSoon),
    () => clearTimeout(timer),
  ];
  checkSoon();
  return () => {
    for (const stop of stops) stop();
  };
}
