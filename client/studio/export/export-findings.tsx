import type { ReactNode } from 'react';
import type { Finding } from '#shared/check/finding.ts';
import { isError, keyOf } from '#shared/check/report.ts';
import type { Project } from '#shared/project/schema.ts';
import { cn } from '#ui/cn.ts';
import { FindingRow } from '../problems/finding-row.tsx';
import { canReveal, reveal } from '../problems/reveal.ts';
import { useStudio } from '../state/studio.ts';

interface Props {
  project: Project;
  findings: Finding[];
  onLeave(): void;
}

/** What the check found. Each row leads to where it is mended. */
export function ExportFindings({ project, findings, onLeave }: Props): ReactNode {
  const studio = useStudio();
  if (findings.length === 0) return null;

  function open(finding: Finding) {
    onLeave();
    studio.output.getState().show('problems');
    reveal(studio, finding);
  }

  return (
    <ul
      aria-label="Found by the check"
      className={cn(
        'shrink-0 overflow-y-auto rounded-control border md:max-h-32',
        findings.some(isError) ? 'border-danger/40' : 'border-warning/40',
      )}
    >
      {findings.map((finding) => (
        <FindingRow
          key={keyOf(finding)}
          finding={finding}
          onOpen={canReveal(project, finding) ? () => open(finding) : undefined}
        />
      ))}
    </ul>
  );
}
