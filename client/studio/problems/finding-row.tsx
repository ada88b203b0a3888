import { ChevronRight, CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Finding } from '#shared/check/finding.ts';
import { headingOf, isError } from '#shared/check/report.ts';
import { Badge } from '#ui/badge.tsx';
import { cn } from '#ui/cn.ts';

interface Props {
  finding: Finding;
  /** How it was found, where that is not plain. */
  note?: string;
  /** Left out, there is nowhere to go. */
  onOpen?(): void;
}

const ROW = 'flex w-full items-start gap-2 rounded-control px-2 py-1.5 text-left';

/** One finding: what breaks, how to mend it, and in which hosts. */
export function FindingRow({ finding, note, onOpen }: Props): ReactNode {
  const Icon = isError(finding) ? CircleAlert : TriangleAlert;
  const content = (
    <>
      <Icon
        role="img"
        aria-label={isError(finding) ? 'Error' : 'Warning'}
        className={cn('mt-0.75 size-3.5 shrink-0', isError(finding) ? 'text-danger' : 'text-warning')}
      />
      <span className="wrap-anywhere min-w-0 flex-1">
        <span className="block">
          <span className="font-medium">{`${headingOf(finding)}: `}</span>
          {`${finding.message} `}
          {note && <Badge>{note}</Badge>}
        </span>
        <span className="block text-muted text-xs">
          {`${finding.fix} `}
          <span className="text-faint">{`· ${finding.hosts} · ${finding.rule}`}</span>
        </span>
      </span>
    </>
  );

  return (
    <li>
      {onOpen ? (
        <button
          type="button"
          onClick={onOpen}
          className={cn(ROW, 'cursor-pointer -outline-offset-2 hover:bg-hover')}
        >
          {content}
          <ChevronRight aria-hidden className="mt-0.75 size-3.5 shrink-0 text-faint" />
        </button>
      ) : (
        <div className={ROW}>{content}</div>
      )}
    </li>
  );
}
