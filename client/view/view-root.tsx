import './base.css';
import type { ReactNode } from 'react';
import { CopyPanel } from './parts/copy-panel.tsx';
import { Notice } from './parts/notice.tsx';
import { RuntimeContext } from './runtime/context.ts';
import { NodeView } from './runtime/node-view.tsx';
import { useViewRuntime, type ViewRootProps } from './runtime/use-view-runtime.ts';

/** A whole view. The studio mounts this on React, and each HTML resource on Preact. */
export function ViewRoot(props: ViewRootProps): ReactNode {
  const { runtime, failure, unsaved, dismissUnsaved } = useViewRuntime(props);
  const { call } = props;
  const waiting = Boolean(call?.input && !call.result && !call.cancelled);

  return (
    <RuntimeContext.Provider value={runtime}>
      <div
        className="mv"
        lang={props.locale}
        data-waiting={waiting || undefined}
        data-failed={failure && true}
      >
        {failure && <Notice tone="danger">{failure}</Notice>}
        <NodeView node={props.document.view.root} />
        {unsaved && (
          <CopyPanel
            text={unsaved.text}
            label={`This host did not save ${unsaved.name}. Copy it from here.`}
            onClose={dismissUnsaved}
          />
        )}
      </div>
    </RuntimeContext.Provider>
  );
}
