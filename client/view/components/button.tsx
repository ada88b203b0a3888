import './button.css';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { resolve } from '#shared/bindings/resolve.ts';
import { toText } from '#shared/json.ts';
import { runActions } from '../actions/run-actions.ts';
import { Notice } from '../parts/notice.tsx';
import { type NodeProps, useRuntime } from '../runtime/context.ts';
import { useTask } from '../runtime/use-task.ts';

/** Runs its actions, after asking in place if one of them wants that. A sandbox has no `confirm`. */
export function Button({
  node,
  props: { label, look = 'plain', small, actions = [] },
}: NodeProps<'Button'>): ReactNode {
  const runtime = useRuntime();
  const task = useTask();
  const [asking, setAsking] = useState<boolean>();
  const [inline, setInline] = useState<string>();
  const question = actions.flatMap((action) => (action.type === 'callTool' && action.confirm) || [])[0];

  // The focus follows the swap of buttons, onto Cancel, so that a held Enter confirms nothing.
  const focused = useRef<HTMLButtonElement>(null);
  useEffect(() => void (asking !== undefined && focused.current?.focus()), [asking]);

  function run() {
    if (asking) setAsking(false);
    setInline(undefined);
    task.run(async () => setInline(await runActions(actions, runtime)));
  }

  const pending = task.status === 'pending';
  return (
    <div className="mv-action" data-node={node.id}>
      {asking ? (
        <fieldset className="mv-confirm mv-row" onKeyDown={({ key }) => key === 'Escape' && setAsking(false)}>
          <span role="alert">{toText(resolve(question, runtime.scope))}</span>
          <button ref={focused} type="button" className="mv-button mv-small" onClick={() => setAsking(false)}>
            Cancel
          </button>
          <button
            type="button"
            className={`mv-button mv-small mv-${look === 'danger' ? look : 'primary'}`}
            onClick={run}
          >
            Confirm
          </button>
        </fieldset>
      ) : (
        <button
          ref={focused}
          type="button"
          className={`mv-button mv-${look}${small ? ' mv-small' : ''}`}
          aria-busy={pending}
          onClick={() => pending || (question ? setAsking(true) : run())}
        >
          <span data-prop="label">{toText(label)}</span>
        </button>
      )}
      {task.error && <Notice tone="danger">{task.error}</Notice>}
      {inline && <Notice tone="success">{inline}</Notice>}
    </div>
  );
}
