import { useStore } from 'zustand';
import { useStudio } from '../state/studio.ts';
import type { Projects } from './projects-store.ts';

/** A part of what is known about the open project, kept up to date. */
export function useProjects<T>(select: (projects: Projects) => T): T {
  return useStore(useStudio().projects, select);
}
