import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import type { ViewDocument } from '#shared/project/schema.ts';
import { Button } from '#ui/button.tsx';
import { cn } from '#ui/cn.ts';
import type { OpeningCall } from '#view/host.ts';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { useScheme } from '../look/use-scheme.ts';
import { useStudio } from '../state/studio.ts';
import type { FrameConnection } from './frame-connection.ts';
import { createPreviewHost } from './preview-host.ts';
import { canDraw, type FramePage, useFramePage } from './use-frame-page.ts';

const FIRST_HEIGHT = 120;
const MOST_HEIGHT = 30_000;

interface Props {
  document: ViewDocument;
  call: OpeningCall;
}

/** The view's HTML resource, in a sandboxed frame, as a host shows it. */
export function FramePreview({ document, call }: Props): ReactNode {
  const { page, error, retry } = useFramePage(document);
  // The old page stays in sight until the new one has drawn, so that nothing flashes.
  const [drawn, setDrawn] = useState<FramePage>();
  const pages = [...new Set([drawn, page])].filter((each) => each !== undefined);

  return (
    <div className="relative overflow-hidden rounded-[inherit]">
      {error && (
        <div className="flex flex-col items-start gap-2 p-4">
          <ErrorNotice error={error} />
          <Button size="small" onClick={retry}>
            Try again
          </Button>
        </div>
      )}
      {pages.map((each) => (
        <Frame
          key={each.key}
          {...{ document, call }}
          page={each}
          waiting={drawn !== undefined && each !== drawn}
          onDrawn={() => each === page && setDrawn(each)}
        />
      ))}
    </div>
  );
}

function Frame({
  page,
  document,
  call,
  waiting,
  onDrawn,
}: Props & { page: FramePage; waiting: boolean; onDrawn(): void }): ReactNode {
  const studio = useStudio();
  const theme = useScheme();
  const frame = useRef<HTMLIFrameElement>(null);
  const [connection, setConnection] = useState<FrameConnection>();
  const [height, setHeight] = useState(FIRST_HEIGHT);

  const onHeight = useEffectEvent((next: number) => {
    setHeight(Math.min(next, MOST_HEIGHT));
    onDrawn();
  });
  const initial = useEffectEvent(() => ({ document: page.document, call, theme }));

  useEffect(() => {
    if (!frame.current) return;
    const opened = page.connect({
      frame: frame.current,
      html: page.html,
      initial: initial(),
      host: createPreviewHost(studio, 'html'),
      onHeight,
      log: (message) => studio.output.getState().log({ ...message, preview: 'html' }),
    });
    setConnection(opened);
    return opened.close;
  }, [page, studio]);

  useEffect(() => {
    if (canDraw(page, document)) connection?.update({ document, call, theme });
  }, [connection, page, document, call, theme]);

  return (
    <iframe
      ref={frame}
      title={waiting ? 'Loading view' : 'View in a sandboxed iframe'}
      sandbox="allow-scripts"
      inert={waiting}
      className={cn('block w-full', waiting && 'absolute top-0 opacity-0')}
      style={{ height, colorScheme: theme }}
    />
  );
}
