import type { ReactNode } from 'react';
import type { Submission } from '#shared/api/types.ts';
import { isObject, toText } from '#shared/json.ts';
import { recordsToCsv } from '#shared/text/csv.ts';
import { readable } from '#shared/text/readable.ts';
import { Badge } from '#ui/badge.tsx';
import { CodeBlock } from '#ui/code-block.tsx';
import { saveFile } from '#ui/save-file.ts';
import { PREVIEW_LABELS } from './session-store.ts';

/** Submissions as lines or as JSON. */
export function SubmissionList({ submissions, raw }: { submissions: Submission[]; raw: boolean }): ReactNode {
  if (raw)
    return (
      <CodeBlock label="Submissions as JSON" text={JSON.stringify(submissions, null, 2)} className="flex-1" />
    );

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

/** Saves submissions as a CSV file. */
export function download(submissions: Submission[]): void {
  const records = submissions.map(({ receivedAt, form, values }) => ({
    'Received at': receivedAt,
    'Form title': form,
    ...(isObject(values) ? values : {}),
  }));
  saveFile('submissions.csv', recordsToCsv(records), 'text/csv');
}
