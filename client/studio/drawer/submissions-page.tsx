import { Braces, Download, Inbox, RefreshCw, UserPlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import { Button } from '#ui/button.tsx';
import { EmptyState } from '#ui/empty-state.tsx';
import { toast } from '#ui/toast.ts';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { useRequest } from '../backend/use-request.ts';
import { useStudio } from '../state/studio.ts';
import { DrawerPage } from './drawer-page.tsx';
import { download, SubmissionList } from './submission-list.tsx';
import { useSubmissions } from './use-submissions.ts';

/** What was submitted in either preview, newest first. */
export function SubmissionsPage(): ReactNode {
  const { userId, error, refresh, startNew } = useStore(useStudio().session);
  const submissions = useSubmissions();
  const [raw, setRaw] = useState(false);
  const refreshing = useRequest();

  function newSession() {
    startNew();
    toast.success('Started a new session');
  }

  const bar = (
    <>
      <span
        className="min-w-0 truncate text-faint text-xs"
        title={userId}
      >{`Session ${userId.slice(-6)}`}</span>
      <div className="ml-auto flex flex-wrap">
        <Button
          variant="ghost"
          size="small"
          icon={RefreshCw}
          busy={refreshing.busy}
          onClick={() => refreshing.run(refresh)}
        >
          Refresh
        </Button>
        <Button
          variant="ghost"
          size="small"
          icon={Braces}
          aria-pressed={raw}
          className="aria-pressed:bg-hover aria-pressed:text-ink"
          onClick={() => setRaw(!raw)}
        >
          Raw JSON
        </Button>
        <Button
          variant="ghost"
          size="small"
          icon={Download}
          disabled={submissions.length === 0}
          onClick={() => download(submissions)}
        >
          Download CSV
        </Button>
        <Button variant="ghost" size="small" icon={UserPlus} onClick={newSession}>
          New session
        </Button>
      </div>
    </>
  );

  return (
    <DrawerPage bar={bar}>
      <ErrorNotice error={error} />
      {raw || submissions.length > 0 ? (
        <SubmissionList submissions={submissions} raw={raw} />
      ) : (
        <EmptyState icon={Inbox} title="No submissions yet">
          Fill in a form in either preview, and it appears here. What hosts send is under Records.
        </EmptyState>
      )}
    </DrawerPage>
  );
}
