import type { ReactNode } from 'react';
import { useProjects } from './use-projects.ts';

/** Whether a saved version is shown, which can be browsed and tried but not edited. */
export function useReadOnly(): boolean {
  return useProjects(({ version }) => version !== undefined);
}

/** Controls that change the project. In a saved version they are disabled, and keep their layout. */
export function EditingControls({ children }: { children: ReactNode }): ReactNode {
  if (!useReadOnly()) return children;
  return (
    <fieldset disabled className="contents *:shrink-0 **:disabled:cursor-not-allowed **:disabled:opacity-60">
      {children}
    </fieldset>
  );
}
