import { useEffect } from 'react';
import { useStore } from 'zustand';
import { useEditor, useStudio } from '../state/studio.ts';

/** How many problems there are, and whether any is an error. The rules are fetched once there is a project to check. */
export function useProblemCount(): { count: number; hasErrors: boolean } {
  const studio = useStudio();
  const hasProject = useEditor(({ history: { present } }) => present.views.length + present.tools.length > 0);
  const live = useStore(studio.output, (state) => state.problems);
  const served = useStore(studio.output, (state) => state.checked?.findings);
  const running = useStore(studio.output, (state) => state.runningFindings);
  const isOpen = useStore(studio.output, (state) => state.tab === 'problems');
  const watches = hasProject || isOpen || live.length > 0;

  useEffect(() => {
    if (!watches) return;
    // The panel says so if its code cannot be fetched.
    const watching = import('./watch-problems.ts').then(
      ({ watchProblems }) => watchProblems(studio),
      () => undefined,
    );
    return () => void watching.then((stop) => stop?.());
  }, [watches, isOpen, studio]);

  const all = [...live, ...(served ?? []), ...running];
  return { count: all.length, hasErrors: all.some(({ severity }) => severity === 'error') };
}
