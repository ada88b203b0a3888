import { Eye } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import type { View } from '#shared/project/schema.ts';
import { LOG_KEY, resultData, resultText } from '#shared/tool-result.ts';
import type { ResolvedTool } from '#shared/tools/resolve.ts';
import { Badge } from '#ui/badge.tsx';
import { Button } from '#ui/button.tsx';
import { CodeBlock } from '#ui/code-block.tsx';
import { Notice } from '#ui/notice.tsx';
import { Section } from '#ui/section.tsx';
import { useStudio } from '../state/studio.ts';
import { embeddedViewOf, serverViewOf } from '../workbench/server-views.ts';
import type { Trial } from './trial-store.ts';

export interface TimedTrial extends Trial {
  milliseconds: number;
}

/** What a tried tool answered, and how long it took. */
export function TrialResult({ trial, tool }: { trial: TimedTrial; tool: ResolvedTool }): ReactNode {
  const { editor, trials, workbench, canvas } = useStudio();
  const { opens } = tool;
  const box = useRef<HTMLDivElement>(null);
  const { result, milliseconds } = trial;
  const data = result.isError ? undefined : resultData(result);
  const log = result._meta?.[LOG_KEY];

  useEffect(() => {
    box.current?.scrollIntoView({ block: 'nearest' });
  }, []);

  function preview(view: View) {
    const { shown, focus } = editor.getState();
    workbench.getState().turnTo();
    if (shown.view.id !== view.id) focus({ tab: view.kind, viewId: view.id });
    trials.getState().preview(trial);
  }

  function showServers() {
    trials.getState().preview(trial);
    canvas.getState().setEditing(false);
    workbench.getState().turnTo(tool.id);
  }

  return (
    <div ref={box} className="scroll-my-3">
      <Section title="Result" aside={<Badge>{`${milliseconds} ms`}</Badge>}>
        <Notice tone={result.isError ? 'error' : 'info'}>
          <p className="line-clamp-[12] whitespace-pre-wrap text-xs">{resultText(result)}</p>
        </Notice>
        {data !== undefined && (
          <CodeBlock label="Result data" className="max-h-64" text={JSON.stringify(data, null, 2)} />
        )}
        {Array.isArray(log) && <CodeBlock label="Log" className="max-h-32" text={log.join('\n')} />}
        {opens && (
          <Button icon={Eye} onClick={() => preview(opens)}>
            Show in the previews
          </Button>
        )}
        {(serverViewOf(tool) || embeddedViewOf(result)) && (
          <Button icon={Eye} onClick={showServers}>
            Show the server’s own view
          </Button>
        )}
      </Section>
    </div>
  );
}
