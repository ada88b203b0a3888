import { useMemo } from 'react';
import { useStudio } from '../state/studio.ts';
import type { FrameHost } from '../workbench/hosts/emulation.ts';
import { createPreviewHost } from './preview-host.ts';

/** The studio as the host of frames. It keeps a view's state for as long as its caller is mounted. */
export function useFrameHost(): FrameHost {
  const studio = useStudio();
  return useMemo(() => ({ ...createPreviewHost(studio, 'html'), kept: { state: null } }), [studio]);
}
