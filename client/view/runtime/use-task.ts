import { useRef, useState } from 'react';
import { messageOf } from '#shared/error-message.ts';

export interface Task {
  status: 'idle' | 'pending' | 'done' | 'failed';
  error?: string;
  /** Does nothing while an earlier run is pending, so a double click sends once. */
  run(work: () => Promise<unknown>): Promise<void>;
  reset(): void;
}

/** The pending and error states of something that the user starts. */
export function useTask(): Task {
  const [outcome, setOutcome] = useState<Pick<Task, 'status' | 'error'>>({ status: 'idle' });
  const running = useRef(false);

  async function run(work: () => Promise<unknown>) {
    if (running.current) return;
    running.current = true;
    setOutcome({ status: 'pending' });
    try {
      await work();
      setOutcome({ status: 'done' });
    } catch (error) {
      setOutcome({ status: 'failed', error: messageOf(error) });
    } finally {
      running.current = false;
    }
  }

  const reset = () => {
    if (!running.current && outcome.status !== 'idle') setOutcome({ status: 'idle' });
  };
  return { ...outcome, run, reset };
}
