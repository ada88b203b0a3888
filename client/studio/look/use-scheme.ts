import { useStore } from 'zustand';
import { useMediaQuery } from '#ui/use-media-query.ts';
import { useStudio } from '../state/studio.ts';

/** The colour scheme in force: the override, or else the system's. */
export function useScheme(): 'light' | 'dark' {
  const scheme = useStore(useStudio().look, (look) => look.scheme);
  const systemIsDark = useMediaQuery('(prefers-color-scheme: dark)');
  if (scheme !== 'system') return scheme;
  return systemIsDark ? 'dark' : 'light';
}
