import type { ReactNode } from 'react';
import { Toaster } from 'sonner';
import { OpenMenu } from '../commands/open-menu.tsx';
import { useScheme } from '../look/use-scheme.ts';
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
      <Toaster theme={useScheme()} position="top-center" offset={62} style={{ fontFamily: 'inherit' }} />
    </div>
  );
}
