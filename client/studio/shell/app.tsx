import type { ReactNode } from 'react';
import { OpenMenu } from '../commands/open-menu.tsx';
import { Toasts } from './toasts.tsx';
import { TopBar } from './top-bar.tsx';
import { Workspace } from './workspace.tsx';

/** The whole studio. */
export function App(): ReactNode {
  return (
    <div className="flex flex-col gap-2 p-2 md:h-dvh">
      <div className="mesh" />
      <TopBar />
      <Workspace />
      <OpenMenu />
      <Toasts />
    </div>
  );
}
