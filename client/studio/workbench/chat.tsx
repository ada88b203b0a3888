import { CircleAlert, LoaderCircle, Wrench } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { Hosting } from '#shared/project/hosting-schema.ts';
import { STANDARD_NAMES, type Standard } from '#shared/resource/standards.ts';
import { NO_RESULT_KEY } from '#shared/tool-result.ts';
import { type ResolvedTool, resolveTools } from '#shared/tools/resolve.ts';
import { cn } from '#ui/cn.ts';
import type { OpeningCall } from '#view/host.ts';
import { useEditor } from '../state/studio.ts';
import { modelParts } from './model-input.ts';
import { ModelPanel } from './model-panel.tsx';
import { quirksInForce } from './quirks.ts';
import { Stage } from './stage.tsx';
import { useHostLook, useWorkbench } from './use-workbench.ts';

interface Props {
  toolId?: string;
  standard: Standard;
  hosting?: Hosting;
  call: OpeningCall;
  /** The frame. */
  children: ReactNode;
}

/** A view as a turn of a conversation, beside what the model gets of that turn. */
export function Chat({ toolId, standard, hosting, call, children }: Props): ReactNode {
  const project = useEditor(({ shown }) => shown.project);
  const tool = useMemo(() => resolveTools(project).find(({ id }) => id === toolId), [project, toolId]);
  const { said, context, emulated } = useWorkbench((state) => state);
  const isCancelled = quirksInForce(emulated, standard).includes('cancels');
  const { theme } = useHostLook();
  const isCalled = Boolean(call.input) && !call.result?._meta?.[NO_RESULT_KEY];

  return (
    <div className="flex min-w-0 flex-1 flex-col gap-3 @3xl:flex-row @3xl:items-start">
      <section
        aria-label="Chat"
        className="min-w-0 flex-1 rounded-panel border border-line bg-subtle p-3 text-ink"
        style={{ colorScheme: theme }}
      >
        <div className="mx-auto flex max-w-3xl flex-col gap-2.5">
          <p className="text-center text-faint text-xs">
            An emulation of a host that speaks {STANDARD_NAMES[standard]}
          </p>
          {tool && <CallLine tool={tool} call={isCalled ? call : undefined} {...{ standard, isCancelled }} />}
          <div>
            <Stage borderless={hosting?.border === false}>{children}</Stage>
          </div>
          {said.map((text, at) => (
            <p
              key={at}
              className="wrap-anywhere ml-auto max-w-[80%] whitespace-pre-line rounded-panel bg-accent/12 px-3 py-1.5"
            >
              <span className="sr-only">Sent as the user: </span>
              {text}
            </p>
          ))}
        </div>
      </section>
      {tool && (
        <ModelPanel
          parts={modelParts({
            tool,
            standard,
            result: isCancelled ? undefined : call.result,
            description: hosting?.description,
            context,
            said,
          })}
        />
      )}
    </div>
  );
}

function CallLine({
  tool,
  call,
  standard,
  isCancelled,
}: {
  tool: ResolvedTool;
  call?: OpeningCall;
  standard: Standard;
  isCancelled: boolean;
}): ReactNode {
  const isRunning = call && !call.result;
  const Icon = isRunning ? LoaderCircle : call?.result?.isError ? CircleAlert : Wrench;
  const done = isCancelled ? 'Cancelled' : 'Called';
  const own = standard === 'openai' && call && (isRunning ? tool.invoking : tool.invoked);

  return (
    <p className="flex min-w-0 items-center gap-1.5 text-muted text-xs">
      <Icon aria-hidden className={cn('size-3.5 shrink-0', isRunning && 'animate-spin')} />
      <span className="shrink-0">{own || (call ? (isRunning ? 'Calling' : done) : 'Not called yet:')}</span>
      <code className="truncate font-code">
        {tool.name} {call && JSON.stringify(call.input)}
      </code>
    </p>
  );
}
