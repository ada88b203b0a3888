import { ArrowLeftRight, Eraser } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import { Badge } from '#ui/badge.tsx';
import { Button } from '#ui/button.tsx';
import { cn } from '#ui/cn.ts';
import { CodeBlock } from '#ui/code-block.tsx';
import { EmptyState } from '#ui/empty-state.tsx';
import { Switch } from '#ui/switch.tsx';
import { useStudio } from '../state/studio.ts';
import { DrawerPage } from './drawer-page.tsx';
import type { Output } from './output-store.ts';
import { PREVIEW_LABELS } from './session-store.ts';

const DIRECTIONS = { view: 'view → host', host: 'host → view', frame: 'in the view' };
const CLOCK = new Intl.DateTimeFormat('en-GB', {
  hour: '2-digit',
  minute: '2-digit',
  second: '2-digit',
  fractionalSecondDigits: 3,
});

/** What the previews and their host have said to each other, and what went wrong between, newest first. */
export function MessagesPage(): ReactNode {
  const { output } = useStudio();
  const messages = useStore(output, (state) => state.messages);
  const [onlyFaults, setOnlyFaults] = useState(false);
  const faults = messages.filter(({ problem }) => problem);

  if (messages.length === 0) {
    return (
      <EmptyState icon={ArrowLeftRight} title="No messages">
        Use a preview to see what it says to its host.
      </EmptyState>
    );
  }

  const bar = (
    <>
      <span className="mr-auto text-faint text-xs">
        Newest first. {faults.length === 0 ? 'Nothing has gone wrong.' : `${faults.length} went wrong.`}
      </span>
      {faults.length > 0 && (
        <div className="text-xs">
          <Switch label="Only those" checked={onlyFaults} onChange={setOnlyFaults} />
        </div>
      )}
      <Button variant="ghost" size="small" icon={Eraser} onClick={() => output.setState({ messages: [] })}>
        Clear
      </Button>
    </>
  );

  return (
    <DrawerPage bar={bar}>
      <ol aria-label="Messages">
        {(onlyFaults && faults.length > 0 ? faults : messages).toReversed().map((message) => (
          <Line key={message.id} {...message} />
        ))}
      </ol>
    </DrawerPage>
  );
}

function Line({
  at,
  preview,
  from,
  name,
  detail,
  payload,
  tookMs,
  problem,
}: Output['messages'][number]): ReactNode {
  // A payload may be large, so it is written out only once it is asked for.
  const [open, setOpen] = useState(false);

  return (
    <li className="border-line border-t">
      <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary className="flex cursor-pointer flex-wrap items-center gap-x-3 py-1 text-xs hover:bg-hover">
          <span className="w-12 shrink-0">
            <Badge tone={preview === 'html' ? 'neutral' : 'accent'}>{PREVIEW_LABELS[preview]}</Badge>
          </span>
          <span className="w-18 shrink-0 text-muted">{DIRECTIONS[from]}</span>
          <code
            className={cn(
              'wrap-anywhere min-w-0 flex-1 basis-24 font-code max-sm:order-1 max-sm:basis-full',
              problem && 'text-danger',
            )}
          >
            {name}
            {detail && <span className="text-muted">{` ${detail.slice(0, 120)}`}</span>}
          </code>
          {tookMs !== undefined && <span className="text-muted tabular-nums">{tookMs} ms</span>}
          <time className="ml-auto text-faint tabular-nums">{CLOCK.format(at)}</time>
          {problem && (
            <span className="wrap-anywhere order-2 basis-full text-danger sm:pl-36">{problem}</span>
          )}
        </summary>
        {open && (
          <CodeBlock
            label={`Payload of ${name}`}
            text={JSON.stringify(payload ?? {}, null, 2)}
            className="mb-2 max-h-60"
          />
        )}
      </details>
    </li>
  );
}
