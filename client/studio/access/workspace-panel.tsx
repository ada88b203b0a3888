import { LogOut } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '#ui/button.tsx';
import { CodeBlock } from '#ui/code-block.tsx';
import { CopyButton } from '#ui/copy-button.tsx';
import { Disclosure } from '#ui/disclosure.tsx';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { request, requestJson } from '../backend/request.ts';
import { useRequest } from '../backend/use-request.ts';
import { STAYS_HERE } from '../in-browser/storage-notices.tsx';
import { useStudio } from '../state/studio.ts';
import { OtherWorkspace } from './other-workspace.tsx';

/** The workspace's key, the way to another workspace, and the way out. */
export function WorkspacePanel(): ReactNode {
  const { access, projects } = useStudio();
  const { error, run } = useRequest();
  const [key, setKey] = useState<string>();
  // With no database, a workspace's key opens nothing.
  const workspace = access.storage === 'server' && access.workspace;

  /** What is unsaved belongs to this workspace, so it is saved first. */
  const leaveBy = (step: () => Promise<unknown>) =>
    run(async () => {
      await projects.getState().autosave?.flush();
      await step();
      location.assign('/');
    });

  return (
    <div className="flex flex-col gap-3">
      {!workspace && <p className="text-muted">{STAYS_HERE}</p>}
      {workspace === 'shared' && (
        <p className="text-muted">Everyone who signs in sees and edits the same projects.</p>
      )}
      {workspace === 'private' && (
        <>
          <p className="text-muted">
            Only this browser can open your projects. Keep the key: it opens them on another device, for a
            colleague, or after you clear your cookies.
          </p>
          {key ? (
            <div className="flex flex-col items-end gap-1">
              <CodeBlock label="Workspace key" text={key} className="w-full" />
              <CopyButton what="key" text={key} />
            </div>
          ) : (
            <Button
              onClick={() => run(async () => setKey((await requestJson<{ key: string }>('/workspace')).key))}
            >
              Show the key
            </Button>
          )}
          <Disclosure title="Open another workspace" count={0}>
            <OtherWorkspace
              onOpen={(key) => leaveBy(() => request('/workspace', { method: 'PUT', body: { key } }))}
            />
          </Disclosure>
        </>
      )}
      <ErrorNotice error={error} />
      {access.signIn === 'done' && (
        <Button icon={LogOut} onClick={() => leaveBy(() => request('/session', { method: 'DELETE' }))}>
          Sign out
        </Button>
      )}
    </div>
  );
}
