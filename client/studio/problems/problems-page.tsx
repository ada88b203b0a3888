import { CircleCheck, Play } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { counted, grouped, isError, keyOf, type Report, tally } from '#shared/check/report.ts';
import { Button } from '#ui/button.tsx';
import { Disclosure } from '#ui/disclosure.tsx';
import { EmptyState } from '#ui/empty-state.tsx';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { useRequest } from '../backend/use-request.ts';
import { DrawerPage } from '../drawer/drawer-page.tsx';
import { useEditor, useStudio } from '../state/studio.ts';
import { FindingRow } from './finding-row.tsx';
import { findingsOf } from './findings-of.ts';
import { canReveal, reveal } from './reveal.ts';
import { runCheck } from './run-check.ts';

const PAGE = 100;

/** What would keep the project from working in a host. Pressing a finding goes to where it is mended. */
export function ProblemsPage(): ReactNode {
  const studio = useStudio();
  const { output, editor } = studio;
  const problems = useStore(output, (state) => state.problems);
  const checked = useStore(output, (state) => state.checked);
  const running = useStore(output, (state) => state.runningFindings);
  const isStale = useEditor(({ shown }) => checked !== undefined && checked.project !== shown.project);
  const hasSources = useEditor(({ shown }) => shown.project.connections.length > 0);
  const [limit, setLimit] = useState(PAGE);
  const checking = useRequest();

  // It must not open on "No problems" while the first check is still waiting for a pause.
  useEffect(
    () => output.setState({ problems: findingsOf(editor.getState().shown.project) }),
    [output, editor],
  );

  const rows = [
    ...problems.map((finding) => ({ finding, note: undefined })),
    ...(checked?.findings ?? []).map((finding) => ({
      finding,
      note: isStale ? 'Before your last edit' : undefined,
    })),
    ...running.map((finding) => ({ finding, note: 'Found while running' })),
  ].sort((a, b) => Number(isError(b.finding)) - Number(isError(a.finding)));

  const bar = (
    <>
      <p role="status" className="min-w-0 flex-1 text-muted text-xs">
        {tally(rows.map(({ finding }) => finding))}
        {checked && !isStale && ` in ${extentOf(checked)}`}
      </p>
      <Button
        variant="ghost"
        size="small"
        icon={Play}
        busy={checking.busy}
        title={`Also builds each view and calls the tools that only read${hasSources ? ', here and in the sources that you have allowed' : ''}.`}
        onClick={() => checking.run(() => runCheck(studio, editor.getState().shown.project, true))}
      >
        Run full check
      </Button>
    </>
  );

  return (
    <DrawerPage bar={bar}>
      <ErrorNotice error={checking.error} />
      {rows.length === 0 ? (
        <EmptyState icon={CircleCheck} title="Nothing to mend">
          {checked && !isStale
            ? 'The full check found nothing that would break in a host.'
            : `Bindings, actions, names and schemas are checked as you edit. The full check adds sizes and results${hasSources ? ', and your connected servers' : ''}.`}
        </EmptyState>
      ) : (
        <ul aria-label="Problems" className="-mx-2">
          {rows.slice(0, limit).map(({ finding, note }) => (
            <FindingRow
              key={`${note} ${keyOf(finding)}`}
              finding={finding}
              note={note}
              onOpen={
                canReveal(editor.getState().shown.project, finding)
                  ? () => reveal(studio, finding)
                  : undefined
              }
            />
          ))}
        </ul>
      )}
      {rows.length > limit && (
        <Button size="small" className="self-start" onClick={() => setLimit(limit + PAGE)}>
          {`Show more (${rows.length - limit} left)`}
        </Button>
      )}
      {checked && !isStale && checked.notCalled.length > 0 && <NotCalled tools={checked.notCalled} />}
    </DrawerPage>
  );
}

function extentOf({ checked }: Report): string {
  return `${counted(checked.tools, 'tool')} and ${counted(checked.views, 'view')}`;
}

function NotCalled({ tools }: { tools: Report['notCalled'] }): ReactNode {
  return (
    <Disclosure title={`${counted(tools.length, 'tool')} not called`} count={0}>
      {grouped(tools, ({ reason }) => reason).map(([reason, each]) => (
        <p key={reason} className="wrap-anywhere text-muted text-xs">
          <span className="font-mono text-ink">{each.map(({ tool }) => tool).join(', ')}</span>
          {`: ${reason}`}
        </p>
      ))}
    </Disclosure>
  );
}
