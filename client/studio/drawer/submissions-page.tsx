import { Braces, Download, Inbox, RefreshCw, UserPlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import type { Submission } from '#shared/api/types.ts';
import { isObject, toText } from '#shared/json.ts';
import { recordsToCsv } from '#shared/text/csv.ts';
import { readable } from '#shared/text/readable.ts';
import { Badge } from '#ui/badge.tsx';
import { Button } from '#ui/button.tsx';
import { CodeBlock } from '#ui/code-block.tsx';
import { EmptyState } from '#ui/empty-state.tsx';
import { saveFile } from '#ui/save-file.ts';
import { toast } from '#ui/toast.ts';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { useRequest } from '../backend/use-request.ts';
import { useStudio } from '../state/studio.ts';
import { DrawerPage } from './drawer-page.tsx';
import { PREVIEW_LABELS } from './session-store.ts';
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
      {raw ? (
        <CodeBlock
          label="Submissions as JSON"
          text={JSON.stringify(submissions, null, 2)}
          className="flex-1"
        />
      ) : (
        <Submissions submissions={submissions} />
      )}
    </DrawerPage>
  );
}

function download(submissions: Submission[]): void {
  const records = submissions.map(({ receivedAt, form, values }) => ({
    'Received at': receivedAt,
    'Form title': form,
    ...(isObject(values) ? values : {}),
  }));
  saveFile('submissions.csv', recordsToCsv(records), 'text/csv');
}

function Submissions({ submissions }: { submissions: Submission[] }): ReactNode {
  if (submissions.length === 0) {
    return (
      <EmptyState icon={Inbox} title="No submissions yet">
        Fill in a form in either preview, and it appears here. What hosts send is under Records.
      </EmptyState>
    );
  }

  return (
    <ol aria-label="Submissions" tabIndex={0} className="overflow-auto">
      {submissions.toReversed().map((submission) => (
        <li
          key={toText(submission.id)}
          className="flex flex-wrap items-baseline gap-x-3 gap-y-1 border-line border-t py-1.5"
        >
          <span className="w-12">
            <Badge tone={submission.preview === 'html' ? 'neutral' : 'accent'}>
              {PREVIEW_LABELS[submission.preview === 'html' ? 'html' : 'structured']}
            </Badge>
          </span>
          <span className="max-w-48 truncate font-medium">{toText(submission.form)}</span>
          <dl className="flex min-w-48 flex-1 flex-wrap gap-x-3">
            {Object.entries(isObject(submission.values) ? submission.values : {}).map(([name, value]) => (
              <div key={name} className="flex min-w-0 gap-1.5">
                <dt className="text-faint">{name}</dt>
                <dd className="wrap-anywhere line-clamp-2">{readable(value)}</dd>
              </div>
            ))}
          </dl>
          <time className="text-faint text-xs tabular-nums">
            {new Date(toText(submission.receivedAt)).toLocaleTimeString()}
          </time>
        </li>
      ))}
    </ol>
  );
}
