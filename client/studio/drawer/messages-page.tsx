import { ArrowLeftRight, Eraser } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { Badge } from '#ui/badge.tsx';
import { Button } from '#ui/button.tsx';
import { CodeBlock } from '#ui/code-block.tsx';
import { EmptyState } from '#ui/empty-state.tsx';
import { useStudio } from '../state/studio.ts';
import { DrawerPage } from './drawer-page.tsx';
import { PREVIEW_LABELS } from './session-store.ts';

/** What the previews and their host have said to each other, newest first. */
export function MessagesPage(): ReactNode {
  const { output } = useStudio();
  const messages = useStore(output, (state) => state.messages);

  if (messages.length === 0) {
    return (
      <EmptyState icon={ArrowLeftRight} title="No messages">
        Use a preview to see what it says to its host.
      </EmptyState>
    );
  }

  const bar = (
    <>
      <span className="text-faint text-xs">Newest first</span>
      <Button
        variant="ghost"
        size="small"
        icon={Eraser}
        className="ml-auto"
        onClick={() => output.setState({ messages: [] })}
      >
        Clear
      </Button>
    </>
  );

  return (
    <DrawerPage bar={bar}>
      <ol aria-label="Messages">
        {messages.toReversed().map(({ id, at, preview, from, name, payload }) => (
          <li key={id} className="border-line border-t">
            <details>
              <summary className="flex cursor-pointer items-center gap-3 py-1 text-xs hover:bg-hover">
                <span className="w-12 shrink-0">
                  <Badge tone={preview === 'html' ? 'neutral' : 'accent'}>{PREVIEW_LABELS[preview]}</Badge>
                </span>
                <span className="w-18 shrink-0 text-muted">
                  {from === 'view' ? 'view → host' : 'host → view'}
                </span>
                <code className="min-w-0 flex-1 truncate font-code">{name}</code>
                <time className="text-faint tabular-nums max-sm:hidden">
                  {new Date(at).toLocaleTimeString()}
                </time>
              </summary>
              <CodeBlock
                label={`Payload of ${name}`}
                text={JSON.stringify(payload ?? {}, null, 2)}
                className="mb-2 max-h-60"
              />
            </details>
          </li>
        ))}
      </ol>
    </DrawerPage>
  );
}
