import './base.css';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { CopyPanel } from './parts/copy-panel.tsx';
import { Notice, type Tone } from './parts/notice.tsx';
import { Catcher } from './runtime/catcher.ts';
import { RuntimeContext, TitleContext } from './runtime/context.ts';
import { NodeView, notShown } from './runtime/node-view.tsx';
import type { Notices } from './runtime/notices.ts';
import { useViewRuntime, type ViewRootProps } from './runtime/use-view-runtime.ts';

const TOAST_MS = 4000;

/** A whole view. The studio mounts this on React, and each HTML resource on `dom/`. */
export function ViewRoot(props: ViewRootProps): ReactNode {
  return (
    <Catcher
      retryOn={[props.document, props.call]}
      fallback={(error) => <div className="mv">{notShown('view', error)}</div>}
    >
      <Running {...props} />
    </Catcher>
  );
}

function Running(props: ViewRootProps): ReactNode {
  const [offered, setOffered] = useState<{ label: string; text: string }>();
  const [toast, setToast] = useState<{ text: string; tone: Tone }>();
  const view = useRef<HTMLDivElement>(null);

  const notices = useMemo(
    (): Notices => ({
      offer: (label, text) => setOffered({ label, text }),
      toast: (text, tone = 'success') => setToast({ text, tone }),
    }),
    [],
  );
  useEffect(() => {
    const timer = toast && setTimeout(setToast, TOAST_MS, undefined);
    return () => clearTimeout(timer);
  }, [toast]);

  const { runtime, failure } = useViewRuntime(props, notices);
  const { call } = props;
  const waiting = Boolean(call?.input && !call.result && !call.cancelled);
  const { Toaster } = props.components;
  const notice = toast && <Notice tone={toast.tone}>{toast.text}</Notice>;

  return (
    <RuntimeContext.Provider value={runtime}>
      <div
        className="mv"
        lang={props.locale}
        style={props.components.themeStyle?.(props.document.theme)}
        data-theme={props.document.theme?.preset}
        data-waiting={waiting || undefined}
        data-failed={failure && true}
        ref={view}
      >
        {failure && <Notice tone="danger">{failure}</Notice>}
        <TitleContext.Provider value={props.document.view.title}>
          <NodeView node={props.document.view.root} />
        </TitleContext.Provider>
        {offered && <CopyPanel offered={offered} onClose={() => setOffered(undefined)} />}
        {Toaster ? <Toaster {...{ view, toast }}>{notice}</Toaster> : notice}
      </div>
    </RuntimeContext.Provider>
  );
}
