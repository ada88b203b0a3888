import './button.css';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { resolve } from '#shared/bindings/resolve.ts';
import { toText } from '#shared/json.ts';
import { runActions } from '../actions/run-actions.ts';
import { Notice } from '../parts/notice.tsx';
import { Question } from '../parts/question.tsx';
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

  // The focus comes back once the question is answered.
  const focused = useRef<HTMLButtonElement>(null);
  useEffect(() => void (asking === false && focused.current?.focus()), [asking]);

  function run() {
    if (asking) setAsking(false);
    setInline(undefined);
    task.run(async () => setInline(await runActions(actions, runtime)));
  }

  const pending = task.status === 'pending';
  return (
    <div className="mv-action" data-node={node.id}>
      {asking ? (
        <Question
          text={toText(resolve(question, runtime.scope))}
          look={look === 'danger' ? look : 'primary'}
          onAnswer={(yes) => (yes ? run() : setAsking(false))}
        />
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
