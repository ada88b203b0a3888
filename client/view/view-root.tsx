import './base.css';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { CopyPanel } from './parts/copy-panel.tsx';
import { Notice, type Tone } from './parts/notice.tsx';
import { themeStyle } from './parts/theme-style.ts';
import { RuntimeContext, TitleContext } from './runtime/context.ts';
import { NodeView } from './runtime/node-view.tsx';
import type { Notices } from './runtime/notices.ts';
import { useViewRuntime, type ViewRootProps } from './runtime/use-view-runtime.ts';

const TOAST_MS = 4000;

/** A whole view. The studio mounts this on React, and each HTML resource on Preact. */
export function ViewRoot(props: ViewRootProps): ReactNode {
  const [offered, setOffered] = useState<{ label: string; text: string }>();
  const [toast, setToast] = useState<{ text: string; tone: Tone; top: number }>();
  // A frame is as tall as its content, so only the place of the last click is sure to be in sight.
  const lastClick = useRef(0);

  const notices = useMemo(
    (): Notices => ({
      offer: (label, text) => setOffered({ label, text }),
      toast: (text, tone = 'success') => setToast({ text, tone, top: lastClick.current }),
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

  return (
    <RuntimeContext.Provider value={runtime}>
      <div
        className="mv"
        lang={props.locale}
        style={themeStyle(props.document.theme)}
        data-theme={props.document.theme?.preset}
        data-waiting={waiting || undefined}
        data-failed={failure && true}
        onClickCapture={({ target, currentTarget }) => {
          if (target instanceof Element)
            lastClick.current =
              target.getBoundingClientRect().top - currentTarget.getBoundingClientRect().top;
        }}
      >
        {failure && <Notice tone="danger">{failure}</Notice>}
        <TitleContext.Provider value={props.document.view.title}>
          <NodeView node={props.document.view.root} />
        </TitleContext.Provider>
        {offered && <CopyPanel offered={offered} onClose={() => setOffered(undefined)} />}
        {toast && (
          <div className="mv-toast" style={{ top: `clamp(8px, ${toast.top - 48}px, 100% - 48px)` }}>
            <Notice tone={toast.tone}>{toast.text}</Notice>
          </div>
        )}
      </div>
    </RuntimeContext.Provider>
  );
}
