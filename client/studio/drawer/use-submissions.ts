import { useStore } from 'zustand';
import type { Submission } from '#shared/api/types.ts';
import { useProjects } from '../projects/use-projects.ts';
import { useStudio } from '../state/studio.ts';

/** The open project's submissions, and those that another program stored with no project. */
export function useSubmissions(): Submission[] {
  const id = useProjects((projects) => projects.id);
  const all = useStore(useStudio().session, (session) => session.submissions);
  return all.filter(({ projectId }) => (projectId ?? id) === id);
}
