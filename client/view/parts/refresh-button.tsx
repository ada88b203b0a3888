import './refresh-button.css';
import type { ReactNode } from 'react';
import { useRuntime } from '../runtime/context.ts';
import type { Task } from '../runtime/use-task.ts';

/** Calls the view's tool again. Its page shows the task's error. */
export function RefreshButton({ task }: { task: Task }): ReactNode {
  const { refresh } = useRuntime();
  return (
    <>
      <span className="mv-muted" role="status">
        {task.status === 'done' && 'Up to date'}
      </span>
      <button
        type="button"
        className="mv-button mv-small"
        aria-busy={task.status === 'pending'}
        onClick={() => task.run(refresh)}
      >
        Refresh
      </button>
    </>
  );
}
