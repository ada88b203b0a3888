import { LoaderCircle } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ViewDocument } from '#shared/project/schema.ts';
import { Button } from '#ui/button.tsx';
import type { OpeningCall } from '#view/host.ts';
import { ErrorNotice } from '../backend/error-notice.tsx';
import type { ApiError } from '../backend/request.ts';
import { Frame } from '../workbench/frame.tsx';
import { useFrameHost } from './use-frame-host.ts';
import { canDraw, type FramePage, useFramePage } from './use-frame-page.ts';

/** The view's HTML resource, in a sandboxed frame, as a host shows it. */
export function FramePreview({ document, call }: { document: ViewDocument; call: OpeningCall }): ReactNode {
  const { page, error, retry, isStale } = useFramePage(document);
  const host = useFrameHost();
  // The old page stays in sight until the new one has drawn, so that nothing flashes.
  const [drawn, setDrawn] = useState<FramePage>();
  const pages = [...new Set([drawn, page])].filter((each) => each !== undefined);
  const { id: viewId, title } = document.view;

  return (
    <div className="relative h-full min-h-12 overflow-hidden rounded-[inherit]">
      {error && <FrameError {...{ error, retry }} />}
      {pages.map((each) => (
        <Frame
          key={each.key}
          {...{ host, call }}
          page={each}
          document={canDraw(each, document) ? document : undefined}
          // Only the newest mount counts.
          about={each === page ? { subject: `view "${title}"`, viewId } : undefined}
          waiting={drawn !== undefined && each !== drawn}
          onDrawn={() => each === page && setDrawn(each)}
        />
      ))}
      {!error && (isStale || drawn !== page) && (
        <LoaderCircle aria-hidden className="absolute top-2 right-2 size-3.5 animate-spin text-faint" />
      )}
    </div>
  );
}

/** Why a frame has no page. */
export function FrameError({ error, retry }: { error: ApiError; retry(): void }): ReactNode {
  return (
    <div className="flex flex-col items-start gap-2 p-4">
      <ErrorNotice error={error} />
      <Button size="small" onClick={retry}>
        Try again
      </Button>
    </div>
  );
}
