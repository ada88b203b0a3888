import { useMemo } from 'react';
import { useStore } from 'zustand';
import { useScheme } from '../look/use-scheme.ts';
import { useStudio } from '../state/studio.ts';
import type { HostLook } from './hosts/emulation.ts';
import type { Workbench } from './workbench-store.ts';

/** A part of the workbench's state, kept up to date. */
export function useWorkbench<T>(select: (workbench: Workbench) => T): T {
  return useStore(useStudio().workbench, select);
}

/** What the emulated host tells a view of its surroundings. */
export function useHostLook(): HostLook {
  const scheme = useScheme();
  const { theme = scheme, locale, timeZone, displayMode } = useWorkbench(({ emulated }) => emulated);
  return useMemo(
    () => ({
      theme,
      displayMode,
      locale: locale ?? navigator.language,
      timeZone: timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone,
    }),
    [theme, locale, timeZone, displayMode],
  );
}
