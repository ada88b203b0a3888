import type { ReactNode } from 'react';
import { lazyPart } from '#ui/lazy-part.tsx';
import { useStudio } from '../state/studio.ts';
import { useProjects } from './use-projects.ts';

const DIALOGS = {
  projects: lazyPart(async () => (await import('./projects-dialog.tsx')).ProjectsDialog),
  versions: lazyPart(async () => (await import('./versions-dialog.tsx')).VersionsDialog),
  conflict: lazyPart(async () => (await import('../saving/conflict-dialog.tsx')).ConflictDialog),
  connect: lazyPart(async () => (await import('../connect/connect-dialog.tsx')).ConnectDialog),
};
const CannotConnect = lazyPart(async () => (await import('../in-browser/storage-notices.tsx')).CannotConnect);

/** The dialog that is open, if one is. */
export function OpenDialog(): ReactNode {
  const { projects, access } = useStudio();
  const name = useProjects(({ dialog }) => dialog);
  const Shown = name === 'connect' && access.storage === 'browser' ? CannotConnect : name && DIALOGS[name];
  return Shown && <Shown onClose={() => projects.setState({ dialog: undefined })} />;
}
