import type { ReactNode } from 'react';
import type { ViewDocument } from '#shared/project/schema.ts';
import type { OpeningCall } from '#view/host.ts';
import { FrameError, FramePreview } from '../preview/frame-preview.tsx';
import { useFrameHost } from '../preview/use-frame-host.ts';
import { canDraw, useFramePage, useStandard } from '../preview/use-frame-page.ts';
import { useOpeningTool } from '../preview/use-opening-call.ts';
import { Chat } from './chat.tsx';
import { States } from './states.tsx';

interface Props {
  document: ViewDocument;
  call: OpeningCall;
}

/** One of the project's views, in a chat. */
export function OwnChat({ document, call }: Props): ReactNode {
  return (
    <Chat toolId={useOpeningTool()?.id} standard={useStandard()} hosting={document.view.hosting} call={call}>
      <FramePreview {...{ document, call }} />
    </Chat>
  );
}

/** One of the project's views, in each state. */
export function OwnStates({ document, call }: Props): ReactNode {
  const { page, error, retry } = useFramePage(document);
  const host = useFrameHost();
  if (error) return <FrameError {...{ error, retry }} />;
  return (
    page && (
      <States
        key={page.key}
        {...{ page, host, call }}
        document={canDraw(page, document) ? document : page.document}
      />
    )
  );
}
