import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Finding } from '#shared/check/finding.ts';
import type { ViewDocument } from '#shared/project/schema.ts';
import { cn } from '#ui/cn.ts';
import type { OpeningCall } from '#view/host.ts';
import { useStudio } from '../state/studio.ts';
import type { connectFrame, FrameConnection, FrameOptions } from './hosts/connect-frame.ts';
import type { FrameHost } from './hosts/emulation.ts';
import { useHostLook, useWorkbench } from './use-workbench.ts';

const FIRST_HEIGHT = 120;

/** HTML to show, with the code that hosts it, which is fetched beside it. */
export type Page = FrameOptions['page'] & { document?: ViewDocument; connect: typeof connectFrame };

export interface FrameProps {
  page: Page;
  call: OpeningCall;
  host: FrameHost;
  /** A later edit of the page's own. */
  document?: ViewDocument;
  title?: string;
  /** What it is, for its findings. A frame without this logs and reports nothing. */
  about?: { subject: string; viewId?: string; toolId?: string };
  /** Is offered no other display mode. */
  inline?: boolean;
  /** Loads out of sight. */
  waiting?: boolean;
  onDrawn?(): void;
}

/** A page in a sandboxed frame, under the emulated host. It is mounted again when that host's abilities change. */
export function Frame(props: FrameProps): ReactNode {
  const { page, call, host, document, title = 'View in a sandboxed iframe', waiting } = props;
  const { output } = useStudio();
  const look = useHostLook();
  const wanted = useWorkbench(({ emulated, remounts }) => `${remounts} ${emulated.quirks}`);
  const chosen = useWorkbench(({ emulated }) => emulated.quirks);
  const quirks = props.inline ? [...chosen, 'inlineOnly' as const] : chosen;
  const frame = useRef<HTMLIFrameElement>(null);
  const [mount, setMount] = useState(wanted);
  const [connection, setConnection] = useState<FrameConnection>();
  const [height, setHeight] = useState(FIRST_HEIGHT);

  const onHeight = useEffectEvent((next: number) => {
    setHeight(next);
    props.onDrawn?.();
  });
  const about = useEffectEvent(() => props.about);
  const start = useEffectEvent(() => ({ initial: { document: page.document, call, look }, quirks }));

  // `mount` is not read inside: it is the key of the element.
  useEffect(() => {
    if (!frame.current) return;
    let reported: Finding[] | undefined;
    const opened = page.connect({
      ...{ frame: frame.current, page, host, onHeight },
      ...start(),
      log: (line) => about() && output.getState().log({ ...line, preview: 'html' }),
      report(found) {
        if (!about()) return;
        reported = found.map((each) => ({ ...each, ...about() }));
        output.setState({ runningFindings: reported });
      },
    });
    setConnection(opened);
    return () => {
      opened.close();
      // Its findings go with it, unless a newer frame has put its own there.
      if (output.getState().runningFindings === reported) output.setState({ runningFindings: [] });
    };
  }, [page, host, output, mount]);

  useEffect(() => {
    if (wanted !== mount) connection?.teardown().then(() => setMount(wanted));
  }, [wanted, mount, connection]);

  // A page of the studio's own is left as it is while it has no edit that it can draw.
  useEffect(() => {
    if (document || !page.document) connection?.update({ document, call, look });
  }, [connection, page, document, call, look]);

  return (
    <iframe
      key={mount}
      ref={frame}
      title={waiting ? 'Loading view' : title}
      sandbox="allow-scripts"
      inert={waiting}
      className={cn('block w-full', waiting && 'absolute top-0 opacity-0')}
      style={{ height: look.displayMode === 'fullscreen' ? '100%' : height, colorScheme: look.theme }}
    />
  );
}
