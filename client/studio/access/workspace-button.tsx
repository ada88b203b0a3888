import { UserRound, UsersRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '#ui/button.tsx';
import { Popover } from '#ui/popover.tsx';
import { useStudio } from '../state/studio.ts';
import { WorkspacePanel } from './workspace-panel.tsx';

/** Says whose projects these are, in a studio that others use too. */
export function WorkspaceButton(): ReactNode {
  const { workspace, storage } = useStudio().access;
  const isPrivate = workspace === 'private' || storage === 'browser';
  const trigger = (
    <Button variant="ghost" icon={isPrivate ? UserRound : UsersRound} className="max-lg:px-2.25">
      <span className="max-lg:sr-only">Workspace</span>
    </Button>
  );
  return (
    <Popover title={isPrivate ? 'Your workspace' : 'Shared workspace'} trigger={trigger}>
      <WorkspacePanel />
    </Popover>
  );
}
