import type { ReactNode } from 'react';
import { Boundary } from '#ui/boundary.tsx';
import { lazyPart } from '#ui/lazy-part.tsx';
import { OpenMenu } from '../commands/open-menu.tsx';
import { DropTarget } from '../data/drop-target.tsx';
import { OpenDialog } from '../projects/open-dialog.tsx';
import { ProjectNotices } from '../projects/project-notices.tsx';
import { useProjects } from '../projects/use-projects.ts';
import { useEditor, useStudio } from '../state/studio.ts';
import { Toasts } from './toasts.tsx';
import { TopBar } from './top-bar.tsx';
import { Workspace } from './workspace.tsx';

const AllowBanner = lazyPart(async () => (await import('../sources/allow-banner.tsx')).AllowBanner);
const StorageBanner = lazyPart(async () => (await import('../in-browser/storage-notices.tsx')).StorageBanner);

/** The whole studio. */
export function App(): ReactNode {
  const { storage } = useStudio().access;
  const openings = useProjects((projects) => projects.openings);
  const hasSources = useEditor(({ history }) => history.present.connections.length > 0);

  return (
    <div className="flex flex-col gap-2 p-2 md:h-dvh">
      <div className="mesh" />
      <Boundary>
        <TopBar />
      </Boundary>
      {storage === 'browser' && <StorageBanner />}
      <ProjectNotices />
      {hasSources && <AllowBanner />}
      <Boundary key={openings}>
        <Workspace />
      </Boundary>
      <OpenDialog />
      <OpenMenu />
      <DropTarget />
      {/* Out of the flow, or its arrival would add a gap and shift the panes. */}
      <div className="absolute">
        <Toasts />
      </div>
    </div>
  );
}
